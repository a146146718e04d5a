import type { ReactNode } from 'react'
import {
  DefaultProps,
  DefaultPropsProvider,
  ErrorBoundary,
  ErrorBoundaryGroup,
  ErrorFallback,
  useCaughtErrors,
  useErrorBoundaryFallbackProps,
  useErrorBoundaryGroup,
  useOnlineStatus,
} from '@belay/react'
import { noteCaught, noteReset } from '../lab/events'
import { Spinner } from './Spinner'

// #region Home: One look and one log for every boundary
function Failure() {
  const { error, reset } = useErrorBoundaryFallbackProps()
  return <ErrorFallback className="failure" error={error} reset={reset} />
}

const defaults = new DefaultProps({
  ErrorBoundary: { fallback: <Failure /> },
  Suspense: { fallback: <Spinner /> },
})

export const Safety = ({ children }: { children: ReactNode }) => (
  <DefaultPropsProvider defaultProps={defaults}>
    <ErrorBoundary.Observer onError={noteCaught} onReset={noteReset}>
      <ErrorBoundaryGroup>{children}</ErrorBoundaryGroup>
    </ErrorBoundary.Observer>
  </DefaultPropsProvider>
)
// #endregion

// #region Home: One button for all that has failed
export function Status() {
  const failures = useCaughtErrors()
  const { reset } = useErrorBoundaryGroup()
  const isOnline = useOnlineStatus()
  // The button stays when nothing has failed. If it went away, the focus would go with it.
  return (
    <p className="row">
      {!isOnline && <span className="badge">Offline</span>}
      <button
        className="quiet"
        aria-disabled={!failures.length}
        onClick={failures.length ? () => reset() : undefined}
      >
        {failures.length ? `Retry all ${failures.length}` : 'Retry all'}
      </button>
    </p>
  )
}
// #endregion
