import { textOf, type ErrorShape } from '../internal/causes'
import { nextInOrder } from '../internal/order'
import { tryTo } from '../internal/tryTo'

/** One error that has reached a boundary. It never changes. */
export type Failure = Readonly<{
  /** The key of its fallback, so that each failure gets a new one. */
  id: number
  /** The very value that was thrown, which is what travels on if the boundary declines. */
  thrown: unknown
  /** What user code sees. */
  error: Error
  /** It came through `setError` to a boundary with `keepChildren`. */
  keepsChildren?: boolean
}>

/** Stands in for a thrown primitive. */
class ThrownValue extends Error {}

export const thrownValueOf = (error: Error): unknown =>
  tryTo(() => error instanceof ThrownValue) ? error.cause : error

export const toFailure = (thrown: unknown): Failure => ({
  id: nextInOrder(),
  thrown,
  error: Object(thrown) === thrown ? (thrown as Error) : new ThrownValue(String(thrown), { cause: thrown }),
})

/**
 * Routers throw to redirect, to show their not-found and forbidden pages, and to leave work to the browser. None of them
 * looks at a `cause`. TanStack Router's signal is a plain object, and an app's own error may have a field of that name.
 */
const isControlFlow = ({ digest, isNotFound, constructor }: ErrorShape) =>
  (isNotFound === true && constructor === Object) ||
  /^(NEXT_(REDIRECT|NOT_FOUND|HTTP_ERROR_FALLBACK)|BAILOUT_TO_CLIENT|REACT_ROUTER_ERROR:)/.test(
    textOf(digest),
  )

/** What no boundary may catch. */
export const mustPassThrough = (error: ErrorShape): boolean =>
  !!tryTo(() => isControlFlow(error) || (process.env.NODE_ENV !== 'production' && error.isMisplacedHook))
