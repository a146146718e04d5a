import type { EntryGuardOptions } from '../../react/src/entry-guard/script'

export type { EntryGuardOptions }

/** The options of `reloadOnChunkError` that are JSON. */
export interface RecoverOptions {
  /** Reloads allowed for each failed file or new release: a number, `true` (no end) or `false`. Default 1. */
  retry?: number | boolean
  /** Milliseconds before the reload. Default 0. */
  retryDelay?: number
  /** Whether text that the user has typed holds the reload of a `lazy` component. Default `true`. */
  holdForTyping?: boolean
  /** Whether a failure that a Belay boundary shows is tried again in the background. Default `true`. */
  heal?: boolean
  /** Tries in all. Default: the plugin's. */
  attempts?: number
  /** Milliseconds before the next try. Default: the plugin's. */
  backoff?: number
  /** Milliseconds for one whole try. Default none. */
  timeout?: number
}

export interface BelayOptions {
  /**
   * Makes `React.lazy`, and the routes of React Router and TanStack Router, load again after an outage and reload
   * once after a deploy. It needs `@belay/react`. Default `false`.
   */
  recover?: boolean | RecoverOptions
  /** Tries in all for each file. Default 3. */
  attempts?: number
  /** Milliseconds before the next try. Default 200, tripling, with jitter, at most 10 s. */
  backoff?: number
  /** Milliseconds of silence after which a request is dropped. A download that moves is never cut. Default 15,000. */
  timeout?: number
  /** The inline script that rescues a failed entry. `false` leaves it out. */
  entryGuard?: false | EntryGuardOptions
  /** Puts the files of each `lazy` that the server renders in its HTML. Build the client first. Default `false`. */
  ssr?: boolean
}

type Rules = Record<string, [isValid: (value: unknown) => boolean, wanted: string]>

const isObject = (value: unknown): value is object =>
  typeof value === 'object' && !!value && !Array.isArray(value)

const atLeast = (least: number): Rules[string] => [
  (value) => typeof value === 'number' && value >= least,
  `a number of at least ${least}`,
]

const TEXT: Rules[string] = [(value) => typeof value === 'string' && !!value.trim(), 'some text']

const BOOLEAN: Rules[string] = [(value) => typeof value === 'boolean', 'true or false']

const TRIES: Rules = { attempts: atLeast(1), backoff: atLeast(0), timeout: atLeast(1) }

const RECOVER: Rules = {
  ...TRIES,
  retry: [(value) => BOOLEAN[0](value) || atLeast(0)[0](value), 'a number of at least 0, true or false'],
  retryDelay: atLeast(0),
  holdForTyping: BOOLEAN,
  heal: BOOLEAN,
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

function check(options: unknown, rules: Rules, prefix = '') {
  if (!isObject(options)) throw new Error('@belay/vite: give the options as an object.')
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name))
      throw new Error(
        `@belay/vite: there is no option ${prefix}${name}. Choose from: ${Object.keys(rules).join(', ')}.`,
      )
    const [isValid, wanted] = rules[name]!
    if (value !== undefined && !isValid(value))
      throw new Error(`@belay/vite: set ${prefix}${name} to ${wanted}.`)
  }
}

export const checkGuardOptions = (options: EntryGuardOptions): void => check(options, GUARD, 'entryGuard.')

export function checkOptions(options: BelayOptions): void {
  check(options, {
    ...TRIES,
    recover: [(value) => BOOLEAN[0](value) || isObject(value), 'true, false or an object'],
    entryGuard: [(value) => value === false || isObject(value), 'false or an object'],
    ssr: BOOLEAN,
  })
  if (options.entryGuard) checkGuardOptions(options.entryGuard)
  if (isObject(options.recover)) check(options.recover, RECOVER, 'recover.')
}
