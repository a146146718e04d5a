import { useEffect, useState, type ReactNode } from 'react'
import { isRouteErrorResponse, useNavigation, useRouteError } from 'react-router'
import { ErrorBoundary, ErrorFallback, useErrorBoundary, type ErrorFallbackProps } from '@belay/react'
import { createResets } from './resets'
import { useRetry } from './useRetry'
import { useShownError, type Shown } from './useShownError'

/** The router leaves a `Response` or a `data()` from a render as it was thrown. */
function responseIn(error: unknown): ResponseInit | undefined {
  try {
    if (Object(error).type === 'DataWithResponseInit') return Object(error).init
    if (isRouteErrorResponse(error) || error instanceof Response) return error
  } catch {
    // The value cannot be read, or this is Jest's jsdom, which has no `Response`.
  }
}

/** Passes the error to the boundary around it, which tells the Observers. Throwing it instead would fail a server's render. */
function Report({ error, round, reportOnce }: Shown & Pick<ReturnType<typeof createResets>, 'reportOnce'>) {
  const { setError } = useErrorBoundary()
  useEffect(() => reportOnce(error, setError), [error, round, reportOnce, setError])
  return null
}

/**
 * An error screen for a route in React Router's data mode. Its button runs the page's loaders again, and a chunk that
 * Belay loads also heals. The Observers above the router hear of each error and reset.
 *
 * @example
 * createBrowserRouter([{ path: '/', ErrorBoundary: RouteError, children }])
 */
export function RouteError(props: ErrorFallbackProps): ReactNode {
  const routeError = useRouteError()
  const retryPage = useRetry()
  const { error = routeError, reset = retryPage } = props
  const isNavigating = useNavigation().state !== 'idle'
  const [{ update, press, retry, onArrival, setBoundary, reportOnce }] = useState(createResets)
  useEffect(() => update(reset, isNavigating))

  const shown = useShownError(error, onArrival)
  if (!shown) return null
  const { status = 500, statusText = '' } = responseIn(shown.error) ?? {}
  // A status below 500 is the app's own answer.
  const answer = status < 500 ? `${status} ${statusText}`.trim() : undefined
  const texts = answer && { message: answer, offlineMessage: answer }
  return (
    <>
      <ErrorFallback {...props} {...texts} error={shown.error} reset={press} />
      {!answer && (
        <ErrorBoundary keepChildren fallback={null} ref={setBoundary} onReset={retry}>
          <Report {...shown} reportOnce={reportOnce} />
        </ErrorBoundary>
      )}
    </>
  )
}
