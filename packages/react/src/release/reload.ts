import { checkAmount } from '../internal/BelayError'
import { isOnline, isServer } from '../internal/environment'
import { sleep } from '../internal/timers'
import { isChunkLoadError } from '../chunks/isChunkLoadError'
import type { LazyOptions } from '../chunks/moduleLoader'
import { reloadCount, type ReloadStorage } from './reloadCount'

export interface ReloadOptions extends LazyOptions {
  /** Reloads allowed for each loader: a number, `true` (no end) or `false`. Default 1. */
  retry?: number | boolean
  /** Milliseconds before the reload. Default 0. */
  retryDelay?: number | ((reloadsSoFar: number) => number)
  /** Where the count is kept. Default `sessionStorage`. */
  storage?: ReloadStorage
  /** Default `location.reload()`. With one given, the error shows at once. */
  reload?: (timeoutId: ReturnType<typeof setTimeout>) => void
  /** A veto, for unsaved work or to ask the user. Return `false` to stay. */
  shouldReload?: (event: { error: unknown }) => boolean | PromiseLike<boolean>
}

/** How long a page may take to leave, and a server to answer the probe. */
const DEADLINE = 5000

/** What failures at the same time share, so that they cause one probe, one question and one reload. */
interface Departure {
  permission?: Promise<boolean>
  /** Set from the decision to reload until the page should have gone. */
  leaving?: Promise<unknown>
  reloadAt: number
}

const departures = /* @__PURE__ */ new WeakMap<object, Departure>()

const reloadPage = () => location.reload()

/** A reload into an outage would trade the running app for the browser's error page. */
const serverAnswers = () =>
  fetch(location.href, {
    method: 'HEAD',
    cache: 'no-store',
    redirect: 'manual',
    // Without this, Firefox queues the probe behind a stylesheet that has stalled.
    keepalive: true,
    signal: AbortSignal.timeout(DEADLINE),
  }).then(
    (response) => response.status < 500,
    () => false,
  )

function reloadWhen(
  isCurable: (error: unknown) => boolean,
  isSafe: () => boolean | Promise<boolean>,
  { retry = 1, retryDelay = 0, storage, reload = reloadPage, shouldReload, ...options }: ReloadOptions,
): LazyOptions {
  if (typeof retry !== 'boolean') checkAmount('retry', retry)
  if (typeof retryDelay !== 'function') checkAmount('retryDelay', retryDelay)
  const allowed = retry === true ? Infinity : Number(retry)
  const isPageReload = reload === reloadPage

  const mayReload = async (error: unknown) => (await isSafe()) && ((await shouldReload?.({ error })) ?? true)

  return {
    ...options,
    async recover(failure) {
      const { error, load, startedAt } = failure
      const departure = departures.get(reload) ?? { reloadAt: 0 }
      departures.set(reload, departure)
      const count = reloadCount(storage, `${load}`)
      const reloads = isServer() ? Infinity : count.read(startedAt)
      const isUnderway = () => !!departure.leaving || (!isPageReload && startedAt < departure.reloadAt)

      if (reloads < allowed && isOnline() && isCurable(error)) {
        const isPermitted =
          isUnderway() ||
          (await (departure.permission ??= mayReload(error).finally(
            () => (departure.permission = undefined),
          )))
        const delay = typeof retryDelay === 'function' ? retryDelay(reloads) : retryDelay
        const reloadAt = Date.now() + delay

        if (isPermitted && count.write(reloads + 1, reloadAt) && !isUnderway()) {
          const timer = setTimeout(() => isOnline() && reload(timer), delay)
          departure.reloadAt = reloadAt
          departure.leaving = sleep(isPageReload ? delay + DEADLINE : delay).then(
            () => (departure.leaving = undefined),
          )
        }
      }
      // No error screen flashes while the page leaves.
      if (isPageReload) await departure.leaving
      return options.recover?.(failure)
    },
  }
}

/** Options for `lazy` that reload the page on any failure. Most apps want `reloadOnChunkError`. */
export const reloadOnError = (options: ReloadOptions = {}): LazyOptions =>
  reloadWhen(() => true, isOnline, options)

/**
 * Options for `lazy` that reload the page when a chunk is gone, as after a deploy. It never reloads while
 * offline, into an outage, or when it cannot store the count that prevents a loop.
 */
export const reloadOnChunkError = (options: ReloadOptions = {}): LazyOptions =>
  reloadWhen(isChunkLoadError, serverAnswers, options)
