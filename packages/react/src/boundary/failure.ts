import { someCause, textOf } from '../internal/causes'

/** One error that reached a boundary. */
export interface Failure {
  /** The fallback's key: each failure gets a fallback of its own. */
  id: number
  /** The very value that was thrown, which is what travels on if the boundary declines. */
  thrown: unknown
  /** What user code sees. */
  error: Error
  /** It came through `setError` to a boundary with `keepChildren`. */
  keepsChildren?: boolean
  /** A reset is on its way, so another would do nothing. */
  isReset?: boolean
}

/** Stands in for a thrown primitive. */
class ThrownValue extends Error {}

export const thrownValueOf = (error: Error): unknown => (error instanceof ThrownValue ? error.cause : error)

let failureCount = 0

export const toFailure = (thrown: unknown): Failure => ({
  id: ++failureCount,
  thrown,
  error: Object(thrown) === thrown ? (thrown as Error) : new ThrownValue(String(thrown), { cause: thrown }),
})

/** Next.js throws to redirect, to show its not-found and forbidden pages, and to leave work to the browser. */
const isControlFlow = (error: Error) =>
  someCause(error, ({ digest }) =>
    /^(NEXT_(REDIRECT|NOT_FOUND|HTTP_ERROR_FALLBACK)|BAILOUT_TO_CLIENT)/.test(textOf(digest)),
  )

/** What no boundary may catch. The name is compared so that this holds between two copies of Belay too. */
export const mustPassThrough = (error: Error): boolean => error.name === 'BelayError' || isControlFlow(error)
