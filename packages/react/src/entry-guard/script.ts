// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- the declaration build reads no tsconfig `include`
/// <reference path="./code.d.ts" />
import { BelayError, checkAmount } from '../internal/BelayError'
import { LONGEST_TIMER } from '../internal/timers'
import { tryTo } from '../internal/tryTo'
import pageCode from './page.ts?code'

export interface EntryGuardOptions {
  /** The sentence that is shown in place of a blank page. It is text, and never markup. By default it says that the page is still loading, until a script has failed. */
  message?: string
  /** The label of the button beside it. */
  reloadLabel?: string
  /** Milliseconds after which a page that is still blank shows the message. Default 15,000. */
  timeout?: number
  /** The hosts of your scripts besides the page's own, such as `'https://cdn.example.com'`. */
  origins?: readonly string[]
}

function checkText(name: string, text: unknown) {
  if (typeof text !== 'string' || !text.trim()) throw new BelayError(`Set ${name} to some text.`)
}

function toOrigins(origins: unknown) {
  const found = Array.isArray(origins) && origins.map((url) => tryTo(() => new URL(url).origin))
  if (found && found.every((origin) => origin?.startsWith('http'))) return found
  throw new BelayError("Set origins to a list of addresses, such as ['https://cdn.example.com'].")
}

/** JSON that is safe in an inline script and in a template or under `envsubst`, whatever the page's encoding. */
const toLiteral = (value: unknown) =>
  JSON.stringify(value).replace(
    /[^ -~]|[<&%$]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )

/**
 * Returns the entry guard as JavaScript text, to put in an inline `<script>` at the top of `<head>`. The guard
 * reloads the page when a script of the first page has failed and can be fetched again.
 */
export function entryGuardScript({
  message,
  reloadLabel = 'Reload',
  timeout = 15_000,
  origins = [],
}: EntryGuardOptions = {}): string {
  if (message !== undefined) checkText('message', message)
  checkText('reloadLabel', reloadLabel)
  checkAmount('timeout', timeout, 1)
  const options = {
    message: message ?? 'This page did not load.',
    slowMessage: message ?? 'This page is still loading.',
    reloadLabel,
    timeout: Math.min(timeout, LONGEST_TIMER),
    origins: toOrigins(origins),
  }
  return `(()=>{${pageCode.replace('BELAY_OPTIONS', () => toLiteral(options))}})()`
}
