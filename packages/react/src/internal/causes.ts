import { tryTo } from './tryTo'

/** The fields by which bundlers and frameworks mark their errors. */
export interface ErrorShape {
  name?: unknown
  message?: unknown
  code?: unknown
  digest?: unknown
  isNotFound?: unknown
  isMisplacedHook?: unknown
  target?: { tagName?: unknown } | null
  cause?: unknown
}

/** A field may hold anything, and a symbol or an object with no prototype throws when it is made into text. */
export const textOf = (field: unknown): string => (typeof field === 'string' ? field : '')

/** Reading a thrown value may itself throw: it may be a revoked proxy, have a getter, or be another origin's window. */
export const textIn = (value: unknown, field: 'name' | 'message' | 'stack' | 'request'): string =>
  textOf(tryTo(() => Object(value)[field]))

/** Whether a value or one of its causes passes a test. The depth is bounded, as causes can form a cycle. */
export function someCause(value: unknown, test: (error: ErrorShape) => boolean, depth = 20): boolean {
  return (
    !!value &&
    depth > 0 &&
    !!tryTo(() => test(value) || someCause((value as ErrorShape).cause, test, depth - 1))
  )
}
