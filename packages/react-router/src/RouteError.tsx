import { Suspense, useContext, useEffect, type ComponentType, type ReactElement } from 'react'
import { UNSAFE_RouteContext, useRouteError } from 'react-router'
import { ErrorBoundary, ErrorFallback } from '@belay/react'
import { failureOf, type RouteFailure } from './failure'
import { useRetry } from './useRetry'

function Retry({ error }: { error: unknown }) {
  return <ErrorFallback error={error} reset={useRetry()} />
}

function FailedLoad({ failure }: { failure: RouteFailure }) {
  useEffect(() => failure.show(), [failure])
  return (
    <ErrorBoundary fallback={Retry} resetKeys={[failure]}>
      <Suspense>
        <failure.Outcome />
      </Suspense>
    </ErrorBoundary>
  )
}

/** Shows a failed load. Any other error goes where it would under the router's own `lazy`. */
export function RouteError({ Own }: { Own?: ComponentType | null }): ReactElement {
  const error = useRouteError()
  // No public hook tells whether there is a route above this one.
  const isRoot = useContext(UNSAFE_RouteContext).matches.length < 2
  const failure = failureOf(error)
  if (failure) return <FailedLoad failure={failure} />
  if (Own) return <Own />
  if (isRoot) return <Retry error={error} />
  throw error
}
