import { tryTo } from '../internal/tryTo'
import type { ReloadStorage } from '../tab/storage'
import { CLEAR_SIGNAL, hasMissedClear, noteClear } from './clearSignal'

/*
 * Stored format 1: the key is this prefix and the draft's key as a JSON string, and the value is the JSON of
 * `{ v: 1, value }`. With `maxAge` it also has that, and `at`, the time of the write. JSON escapes lone surrogates, which some
 * storage would replace.
 */
const PREFIX = 'belay:draft:'

/** In characters of JSON. A browser has room for about five of this size. */
const LARGEST_DRAFT = 1_000_000

export interface DraftOptions {
  storage?: ReloadStorage
  parse?: (stored: unknown) => unknown
  maxAge?: number
}

export const nameOf = (key: string): string => PREFIX + JSON.stringify(key)

export function readText(key: string, storage?: ReloadStorage): string | undefined {
  // A tab that was using no draft has not heard of a log-out in another.
  if (hasMissedClear()) clearSession()
  return tryTo(() => (storage ?? sessionStorage).getItem(nameOf(key))) ?? undefined
}

/** With no `limit`, this goes by the one that was stored with the draft. */
const hasExpired = (text: string | null | undefined, limit?: number) =>
  !!tryTo(() => {
    const { v, at, maxAge } = JSON.parse(text!)
    return v === 1 && typeof at === 'number' && Date.now() - at > (limit ?? maxAge ?? Infinity)
  })

export const isTooOld = (text: string | undefined, maxAge = Infinity): boolean => hasExpired(text, maxAge)

/** The draft in a stored text, unless that is damaged, foreign or newer, or `parse` refuses it. */
export const decode = (
  text: string | undefined,
  parse = (value: unknown) => value,
): { value: unknown } | undefined =>
  tryTo(() => {
    const { v, value } = JSON.parse(text!)
    return v === 1 && value !== undefined ? { value: parse(value) } : undefined
  })

/** Whether a stored draft is `text`, or has it as one of its fields or items. */
export function containsText(stored: string | undefined, text: string): boolean {
  const has = (value: unknown): boolean =>
    typeof value === 'object' && value ? Object.values(value).some(has) : `${value}` === text
  const draft = decode(stored)
  return !!draft && has(draft.value)
}

/** Throws for what JSON would bring back as another type, such as `NaN`, a `Map` or a `Date`. */
function encode(value: unknown, { parse, maxAge }: DraftOptions) {
  function check(this: Record<string, unknown>, name: string, asJson: unknown) {
    const given = this[name]
    // An optional field may be left out. And `parse` can bring a `Date` back from its text.
    const isFine = (given === undefined && !Array.isArray(this)) || (parse && given !== asJson)
    const isJson =
      typeof given === 'number'
        ? Number.isFinite(given)
        : given === asJson && /String|Boolean|Null|Array|Object/.test(Object.prototype.toString.call(given))
    if (!isFine && !isJson) throw new TypeError()
    return asJson
  }
  if (value === undefined) throw new TypeError()
  const age = Number.isFinite(maxAge) && { at: Date.now(), maxAge }
  return JSON.stringify({ v: 1, value, ...age }, check)
}

/** Returns the text, if it was stored. It is read back, because some storage drops writes in silence. */
export const write = (key: string, value: unknown, options: DraftOptions): string | undefined =>
  tryTo(() => {
    const text = encode(value, options)
    if (text.length <= LARGEST_DRAFT) (options.storage ?? sessionStorage).setItem(nameOf(key), text)
    if (readText(key, options.storage) !== text) return undefined
    if (!isSharedByTabs(options.storage)) noteClear()
    return text
  })

export const remove = (key: string, storage?: ReloadStorage): void =>
  tryTo(() => (storage ?? sessionStorage).removeItem(nameOf(key)))

export const isSharedByTabs = (storage?: ReloadStorage): boolean =>
  !!storage && storage === tryTo(() => localStorage)

/** Removes the drafts that earlier pages left in one of the browser's own storages, or those of them that pass a test. */
export const removeAllIn = (
  storageName: 'sessionStorage' | 'localStorage',
  isDue?: (name: string, text: string | null) => boolean,
): void =>
  tryTo(() => {
    const storage = globalThis[storageName]
    for (const name of Object.keys(storage))
      if (name.startsWith(PREFIX) && (isDue?.(name, storage.getItem(name)) ?? true)) storage.removeItem(name)
  })

export function clearSession(): void {
  removeAllIn('sessionStorage')
  tryTo(() => sessionStorage.removeItem(CLEAR_SIGNAL))
}

/** For the drafts whose keys may never be opened again. */
export function removeExpired(isInUse: (name: string) => boolean): void {
  for (const storageName of ['sessionStorage', 'localStorage'] as const)
    removeAllIn(storageName, (name, text) => !isInUse(name) && hasExpired(text))
}
