import { sameItems } from '../internal/sameItems'

/** Without types, an app may pass one key in place of the array. */
export const haveSameKeys = (before: unknown, now: unknown): boolean =>
  sameItems([before ?? []].flat(), [now ?? []].flat())
