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
import { noteCaught } from '../lab/caught'
import { note } from '../lab/server'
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
    <ErrorBoundary.Observer
      onError={noteCaught}
      onReset={() => note('reset', 'A boundary renders its children again.')}
    >
      <ErrorBoundaryGroup>{children}</ErrorBoundaryGroup>
    </ErrorBoundary.Observer>
  </DefaultPropsProvider>
)
// #endregion

// #region Home: One button for all that has failed
export function Status() {
  const failures = useCaughtErrors()
  const { reset } = useErrorBoundaryGroup()
  if (!useOnlineStatus()) return <span className="badge">Offline</span>
  return failures.length > 1 && <button onClick={reset}>Retry all {failures.length}</button>
}
// #endregion
