import { useContext, useEffect, useMemo, useState, type ReactNode } from 'react'
import { BelayError } from '../internal/BelayError'
import { Boundary } from './Boundary'
import { toFailure, type Failure } from './failure'
import { FallbackScope } from './FallbackScope'
import type { ErrorBoundaryFallbackProps } from './props'
import { chainOf, nearest, ScopeContext, type Scope } from './Scope'

/** What `guard` gives: the function's own result, or `undefined` if it failed. */
type Guarded<Result> =
  Result extends PromiseLike<infer Value> ? Promise<Value | undefined> : Result | undefined

export interface ErrorBoundaryControls<Caught = Error> {
  /** Sends an error from a handler or from async code to the boundary. After unmount it does nothing. */
  setError: (error: Caught) => void
  /** Removes an error that is shown beside kept children. It is not a reset, so `onReset` is not called. */
  clearError: () => void
  /**
   * Wraps a function so that what it throws or rejects with goes to `setError`. An `AbortError` is not a
   * failure. Each call first clears this hook's earlier error.
   */
  guard: <Args extends unknown[], Result>(
    action: (...args: Args) => Result,
  ) => (...args: Args) => Guarded<Result>
}

/** The nearest boundary, or the fallback that stands in for its children. */
export const nearestBoundaryOrFallback = (scope: Scope | null): Boundary | FallbackScope | undefined =>
  !scope || scope instanceof Boundary || scope instanceof FallbackScope
    ? (scope ?? undefined)
    : nearestBoundaryOrFallback(scope.context)

function createControls(scope: Scope | null, throwInRender: (failure?: Failure) => void) {
  const boundary = nearestBoundaryOrFallback(scope)
  if (!(boundary instanceof Boundary)) {
    throw new BelayError('Call useErrorBoundary in the children of an <ErrorBoundary>.')
  }
  let isGone = false
  let clearOwn: (() => void) | undefined

  const setError = (thrown: unknown) => {
    if (isGone) return
    const failure = toFailure(thrown)
    const catcher = chainOf(boundary).find(
      (outer): outer is Boundary => outer instanceof Boundary && outer.accepts(failure),
    )
    if (catcher?.props.keepChildren) {
      failure.keepsChildren = true
      catcher.show(failure)
      clearOwn = () => catcher.dismiss(failure)
    } else {
      // Thrown from the caller's render, it has a component stack and meets other libraries' boundaries too.
      throwInRender(failure)
      clearOwn = throwInRender
    }
  }

  const clearError = () => {
    clearOwn?.()
    if (boundary.state.failure?.keepsChildren) boundary.dismiss(boundary.state.failure)
  }

  const fail = (error: unknown) => {
    if ((error as Error | undefined)?.name !== 'AbortError') setError(error)
  }

  const guard =
    (action: (...args: unknown[]) => unknown) =>
    (...args: unknown[]) => {
      clearOwn?.()
      try {
        const result = action(...args) as PromiseLike<unknown> | undefined
        return typeof result?.then === 'function' ? Promise.resolve(result).catch(fail) : result
      } catch (error) {
        return fail(error)
      }
    }

  const trackMount = () => {
    isGone = false
    return () => {
      isGone = true
    }
  }

  return { controls: { setError, clearError, guard } as ErrorBoundaryControls<unknown>, trackMount }
}

/** For a boundary's children: `setError`, `clearError` and `guard`, all stable. */
export function useErrorBoundary<Caught = unknown>(): ErrorBoundaryControls<Caught> {
  const scope = useContext(ScopeContext)
  const [failure, throwInRender] = useState<Failure>()
  const { controls, trackMount } = useMemo(() => createControls(scope, throwInRender), [scope])
  useEffect(trackMount, [trackMount])
  if (failure) throw failure.thrown
  return controls
}

export const BoundaryConsumer = (props: {
  children: (controls: ErrorBoundaryControls<unknown>) => ReactNode
}): ReactNode => props.children(useErrorBoundary())

/** Gives `{ error, reset }` anywhere inside a fallback. */
export function useErrorBoundaryFallbackProps<
  Caught extends Error = Error,
>(): ErrorBoundaryFallbackProps<Caught> {
  const fallback = nearest(useContext(ScopeContext), FallbackScope)
  if (!fallback)
    throw new BelayError('Call useErrorBoundaryFallbackProps in the fallback of an <ErrorBoundary>.')
  return fallback.fallbackProps as ErrorBoundaryFallbackProps<Caught>
}
