import { useMemo, useState, type ReactNode } from 'react'
import { misplaced } from '../internal/BelayError'
import { report } from '../internal/callSafely'
import { useLifetime } from '../internal/useLifetime'
import { chainOf } from '../slot/place'
import { Boundary } from './Boundary'
import { toFailure, type Failure } from './failure'
import { FallbackScope } from './FallbackScope'
import { createGuard } from './guard'
import type { ErrorBoundaryFallbackProps } from './props'
import { nearest, useScope, type Scope } from './Scope'
import { useFallbackProps } from './useFallbackProps'

/** What a guarded function returns: the function's own result, or `undefined` if it failed. */
type Guarded<Result> =
  Result extends PromiseLike<infer Value> ? Promise<Value | undefined> : Result | undefined

export interface ErrorBoundaryControls<Caught = Error> {
  /** Sends an error from a handler or from async code to the boundary. After unmount it does nothing. */
  setError: (error: Caught) => void
  /** Removes the error that a boundary with `keepChildren` shows above its children. It is not a reset, so `onReset` is not called. */
  clearError: () => void
  /**
   * Wraps a function so that what it throws or rejects with goes to `setError`. An `AbortError` is ignored. With
   * `keepChildren`, each call removes the error of the last one, and a form whose action fails keeps its text.
   * An error that comes after unmount goes to `reportError`.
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
    const advice =
      process.env.NODE_ENV !== 'production' && boundary
        ? '. In a fallback, call useErrorBoundaryFallbackProps'
        : ''
    throw misplaced('useErrorBoundary', `in the children of an <ErrorBoundary>${advice}`)
  }
  let isGone = false
  let clearKept: (() => void) | undefined
  /** The errors that nobody has seen yet. React may drop an update: for a newer one, for a sibling's error, or with its component. */
  const unseen = new Set<unknown>()

  const setError = (thrown: unknown) => {
    if (isGone) return
    const failure = toFailure(thrown)
    unseen.add(thrown)
    const catcher = chainOf<Scope>(boundary).find(
      (outer): outer is Boundary => outer instanceof Boundary && outer.accepts(failure),
    )
    if (catcher?.props.keepChildren) {
      const kept = { ...failure, keepsChildren: true }
      catcher.show(kept, () => unseen.delete(thrown))
      clearKept = () => catcher.dismiss(kept)
    } else {
      // Thrown from the caller's render, it has a component stack and meets other libraries' boundaries too.
      throwInRender(failure)
    }
  }

  const clearError = () => {
    unseen.clear()
    throwInRender()
    clearKept?.()
    if (boundary.state.failure?.keepsChildren) boundary.dismiss(boundary.state.failure)
  }

  const guard = createGuard(
    () => clearKept?.(),
    (error) => (isGone ? report(error) : setError(error)),
  )

  const trackMount = () => {
    isGone = false
    return () => {
      isGone = true
      // Later, because a listener for errors may update a component.
      Promise.resolve().then(() => {
        unseen.forEach((thrown) => report(thrown))
        unseen.clear()
      })
    }
  }

  function throwNow({ thrown }: Failure): never {
    unseen.delete(thrown)
    throw thrown
  }

  return { controls: { setError, clearError, guard } as ErrorBoundaryControls<unknown>, trackMount, throwNow }
}

/** Sends errors from handlers and async code to the nearest boundary. The functions that it returns are stable. */
export function useErrorBoundary<Caught = unknown>(): ErrorBoundaryControls<Caught> {
  const scope = useScope()
  const [failure, throwInRender] = useState<Failure>()
  const { controls, trackMount, throwNow } = useMemo(() => createControls(scope, throwInRender), [scope])
  useLifetime(trackMount)
  if (failure) throwNow(failure)
  return controls
}

export const BoundaryConsumer = (props: {
  children: (controls: ErrorBoundaryControls<unknown>) => ReactNode
}): ReactNode => props.children(useErrorBoundary())

/** Returns `{ error, reset, componentStack }` anywhere inside a fallback. */
export function useErrorBoundaryFallbackProps<
  Caught extends Error = Error,
>(): ErrorBoundaryFallbackProps<Caught> {
  const fallback = nearest(useScope(), FallbackScope)
  if (!fallback) throw misplaced('useErrorBoundaryFallbackProps', 'in the fallback of an <ErrorBoundary>')
  return useFallbackProps(fallback) as ErrorBoundaryFallbackProps<Caught>
}
