type ErrorClass<Caught extends Error = Error> = abstract new (...args: never[]) => Caught
type ErrorMatcher = boolean | ErrorClass | ((error: Error) => boolean)

/** A boolean, an error class, a predicate, or an array of these where any may match. */
export type ShouldCatch = ErrorMatcher | readonly [ErrorMatcher, ...ErrorMatcher[]] | readonly ErrorMatcher[]

type Matched<Matcher> = Matcher extends false
  ? never
  : Matcher extends ErrorClass<infer Caught>
    ? Caught
    : Matcher extends ((error: Error) => error is infer Caught extends Error)
      ? Caught
      : Error

type OrError<Caught> = [Caught] extends [never] ? Error : Caught

/** The errors that a `shouldCatch` lets in. */
export type CaughtBy<Matcher> = OrError<Matched<Matcher extends readonly (infer Item)[] ? Item : Matcher>>

export function matches(matcher: ShouldCatch, error: Error): boolean {
  if (Array.isArray(matcher)) return matcher.some((item) => matches(item, error))
  if (typeof matcher !== 'function') return !!matcher
  try {
    if (matcher.prototype && error instanceof matcher) return true
    // A transpiled class can be called like a predicate, and would answer with a truthy new error.
    const isErrorClass = matcher === Error || matcher.prototype instanceof Error
    return !isErrorClass && !!(matcher as (error: Error) => boolean)(error)
  } catch {
    return false
  }
}
