import { Suspense, useContext, useEffect, type ReactNode } from 'react'
import { UNSAFE_RouteContext, useRouteError, type RouteObject } from 'react-router'
import { ErrorBoundary, ErrorFallback } from '@belay/react'
import type { RouteFailure } from './failure'
import type { RouteModuleLoader } from './moduleLoader'
import { useRetry } from './useRetry'

function Retry({ error }: { error: unknown }) {
  return <ErrorFallback error={error} reset={useRetry()} />
}

/** `load` is for a route whose own loader would not load the module. */
export function FailedLoad({
  failure,
  load,
}: {
  failure: RouteFailure
  load?: () => Promise<unknown>
}): ReactNode {
  useEffect(() => failure.show(), [failure])
  return (
    <ErrorBoundary fallback={load ? ErrorFallback : Retry} resetKeys={[failure]}>
      <Suspense>
        <failure.Outcome before={load} />
      </Suspense>
    </ErrorBoundary>
  )
}

/** The stand-in boundary. It shows its own route's failed load, and passes any other error on. */
export function RouteError({ loader: { module, failure } }: { loader: RouteModuleLoader }): ReactNode {
  const error = useRouteError()
  // No public hook says whether there is a route above this one.
  const isRoot = useContext(UNSAFE_RouteContext).matches.length < 2
  if (failure && failure.error === error) return <FailedLoad failure={failure} />
  if (module?.ErrorBoundary) return <module.ErrorBoundary />
  const errorElement = (module as RouteObject | undefined)?.errorElement
  if (errorElement) return errorElement
  if (isRoot) return <Retry error={error} />
  throw error
}
