import type { EntryGuardOptions } from '../packages/react/src/entry-guard/script'
import type { NoticeOptions } from '../packages/react/src/plugin/contract'

export type { EntryGuardOptions }

/** The notice, and the options of `reloadOnChunkError` that are JSON. */
export interface RecoverOptions {
  /** The notice that offers a reload which was held. An app with a prompt of its own sets `false`. */
  notice?: false | NoticeOptions
  /** Reloads allowed for each failed file or new release: a number, `true` (no end) or `false`. Default 1. */
  retry?: number | boolean
  /** Milliseconds before the reload. Default 0. */
  retryDelay?: number
  /** With `false`, Belay also reloads a page that the user has typed in or is using. Default `true`. */
  holdForTyping?: boolean
  /** Whether a failure that a Belay boundary shows is tried again in the background. Default `true`. */
  heal?: boolean
  /** How many times to try, including the first. Default: the plugin's, which is 3. */
  attempts?: number
  /** Milliseconds before the next try. Default: the plugin's. */
  backoff?: number
  /** As the `timeout` of `lazy`. Default none. */
  timeout?: number
}

/** The options that both plugins take. */
export interface CommonOptions {
  /**
   * Makes `React.lazy` load again after an outage, and reload once after a deploy. On Vite, the routes of React Router
   * and TanStack Router do so too. It needs `@belay/react`. Default `false`.
   */
  recover?: boolean | RecoverOptions
  /** How many times to try each import, including the first. Default 3. */
  attempts?: number
  /** Milliseconds before the next try. Default 200, tripling, with jitter, at most 10 s. */
  backoff?: number
  /** The inline script that rescues a failed entry. `false` leaves it out. */
  entryGuard?: false | EntryGuardOptions
}

type Rules = Record<string, [isValid: (value: unknown) => boolean, wanted: string]>

const isObject = (value: unknown): value is object =>
  typeof value === 'object' && !!value && !Array.isArray(value)

export const atLeast = (least: number): Rules[string] => [
  (value) => typeof value === 'number' && value >= least,
  `a number of at least ${least}`,
]

const TEXT: Rules[string] = [(value) => typeof value === 'string' && !!value.trim(), 'some text']

export const BOOLEAN: Rules[string] = [(value) => typeof value === 'boolean', 'true or false']

const OBJECT_OR_OFF: Rules[string] = [(value) => value === false || isObject(value), 'false or an object']

const TRIES: Rules = { attempts: atLeast(1), backoff: atLeast(0) }

const RECOVER: Rules = {
  ...TRIES,
  timeout: atLeast(1),
  retry: [(value) => BOOLEAN[0](value) || atLeast(0)[0](value), 'a number of at least 0, true or false'],
  retryDelay: atLeast(0),
  holdForTyping: BOOLEAN,
  heal: BOOLEAN,
  notice: OBJECT_OR_OFF,
}

const NOTICE: Rules = {
  message: TEXT,
  chunkMessage: TEXT,
  waitingMessage: TEXT,
  unreachableMessage: TEXT,
  reloadLabel: TEXT,
  dismissLabel: TEXT,
}

const GUARD: Rules = {
  message: TEXT,
  reloadLabel: TEXT,
  timeout: atLeast(1),
  origins: [
    (value) => Array.isArray(value) && value.every((url) => /^https?:/.test(url) && URL.canParse(url)),
    'a list of addresses',
  ],
}

function check(plugin: string, options: unknown, rules: Rules, prefix = '') {
  if (!isObject(options)) throw new Error(`${plugin}: give the options as an object.`)
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name))
      throw new Error(
        `${plugin}: there is no option ${prefix}${name}. Choose from: ${Object.keys(rules).join(', ')}.`,
      )
    const [isValid, wanted] = rules[name]!
    if (value !== undefined && !isValid(value))
      throw new Error(`${plugin}: set ${prefix}${name} to ${wanted}.`)
  }
}

export const checkGuardOptions = (plugin: string, options: EntryGuardOptions): void =>
  check(plugin, options, GUARD, 'entryGuard.')

/** `prefix` is the name under which a plugin takes these options. */
export function checkRecoverOptions(plugin: string, options: RecoverOptions, prefix?: string): void {
  check(plugin, options, RECOVER, prefix)
  if (options.notice) check(plugin, options.notice, NOTICE, `${prefix ?? ''}notice.`)
}

/** `ownRules` are for the options that only this plugin has. */
export function checkOptions(plugin: string, options: CommonOptions, ownRules?: Rules): void {
  check(plugin, options, {
    ...TRIES,
    recover: [(value) => BOOLEAN[0](value) || isObject(value), 'true, false or an object'],
    entryGuard: OBJECT_OR_OFF,
    ...ownRules,
  })
  if (options.entryGuard) checkGuardOptions(plugin, options.entryGuard)
  if (isObject(options.recover)) checkRecoverOptions(plugin, options.recover, 'recover.')
}

/** Options as the page gets them. JSON would turn `Infinity` into `null`. */
export const toJson = (options: boolean | object | undefined): string =>
  JSON.stringify(isObject(options) ? options : {}, (_, value) =>
    value === Infinity ? Number.MAX_SAFE_INTEGER : value,
  )
