import { tryTo } from '../internal/tryTo'
import type { ReloadStorage } from '../tab/storage'

/*
 * Stored format 1: the key is this prefix and the draft's key as a JSON string, and the value is the JSON of
 * `{ v: 1, value }`. JSON escapes lone surrogates, which some storage would replace.
 */
const PREFIX = 'belay:draft:'

/** In characters of JSON. A browser has room for about five of this size. */
const LARGEST_DRAFT = 1_000_000

const nameOf = (key: string) => PREFIX + JSON.stringify(key)

export const readText = (key: string, storage?: ReloadStorage): string | null | undefined =>
  tryTo(() => (storage ?? sessionStorage).getItem(nameOf(key)))

/** The draft in a stored text, unless that is damaged, foreign or newer, or `parse` refuses it. */
export const decode = (text: unknown, parse = (value: unknown) => value): { value: unknown } | undefined =>
  tryTo(() => {
    const { v, value } = JSON.parse(text as string)
    return v === 1 && value !== undefined ? { value: parse(value) } : undefined
  })

/** Whether a stored draft is `text`, or has it as one of its fields or items. */
export function containsText(stored: unknown, text: string): boolean {
  const has = (value: unknown): boolean =>
    typeof value === 'object' && value ? Object.values(value).some(has) : `${value}` === text
  const draft = decode(stored)
  return !!draft && has(draft.value)
}

/** Tells whether it was stored. It is read back, because some storage drops writes in silence. */
export const write = (key: string, value: unknown, storage?: ReloadStorage): boolean | undefined =>
  tryTo(() => {
    const text = JSON.stringify({ v: 1, value })
    if (text.length <= LARGEST_DRAFT) (storage ?? sessionStorage).setItem(nameOf(key), text)
    return readText(key, storage) === text
  })

export const remove = (key: string, storage?: ReloadStorage): void =>
  tryTo(() => (storage ?? sessionStorage).removeItem(nameOf(key)))

/** Removes the drafts that earlier pages left in the browser's own storage. */
export function removeAll(): void {
  for (const storageName of ['sessionStorage', 'localStorage'] as const) {
    tryTo(() => {
      const storage = globalThis[storageName]
      for (const name of Object.keys(storage)) if (name.startsWith(PREFIX)) storage.removeItem(name)
    })
  }
}
