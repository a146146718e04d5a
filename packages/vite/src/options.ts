export interface EntryGuardOptions {
  /** The sentence that stands in for a blank page. It is text, and never markup. */
  message?: string
  reloadLabel?: string
}

export interface BelayOptions {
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

export const checkGuardOptions = (options: EntryGuardOptions): void =>
  check(options, { message: TEXT, reloadLabel: TEXT }, 'entryGuard.')

export function checkOptions(options: BelayOptions): void {
  check(options, {
    attempts: atLeast(1),
    backoff: atLeast(0),
    timeout: atLeast(1),
    entryGuard: [(value) => value === false || isObject(value), 'false or an object'],
    ssr: [(value) => typeof value === 'boolean', 'true or false'],
  })
  if (options.entryGuard) checkGuardOptions(options.entryGuard)
}
