import { tryTo } from '../internal/tryTo'
import type { ReloadStorage } from '../tab/storage'

/*
 * Stored format 1: the key is this prefix and what is counted, and the value is `<count>@<time of the last
 * reload in ms>`. A tab carries it from one release of an app to the next, so later formats must read it.
 */
const KEY_PREFIX = 'belay:reloads:'

/** A count expires this many milliseconds after the last reload. */
const MAX_AGE = 60_000

export function reloadCount(storage: ReloadStorage | undefined, subject: string) {
  const key = KEY_PREFIX + subject
  const store = () => storage ?? sessionStorage
  return {
    /** The reloads that count against a load begun at `startedAt`, or `Infinity` without storage. */
    read: (startedAt: number): number =>
      tryTo(() => {
        const [, count, time] = /^(\d+)@(\d+)$/.exec(`${store().getItem(key)}`) ?? []
        return startedAt - Number(time) < MAX_AGE ? Number(count) : 0
      }) ?? Infinity,
    /** Tells whether the count was stored. It is read back, because some storage drops writes in silence. */
    write: (count: number): boolean =>
      !!tryTo(() => {
        const text = `${count}@${Date.now()}`
        store().setItem(key, text)
        return store().getItem(key) === text
      }),
  }
}
