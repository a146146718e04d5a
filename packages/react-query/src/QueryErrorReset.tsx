import type { ReactElement, ReactNode } from 'react'
import { ErrorBoundary } from '@belay/react'
import { QueryErrorResetBoundary } from '@tanstack/react-query'

export interface QueryErrorResetProps {
  children?: ReactNode
}

/** Below it, the reset of any Belay boundary also resets the failed queries, so that they fetch again. */
export const QueryErrorReset = ({ children }: QueryErrorResetProps): ReactElement => (
  <QueryErrorResetBoundary>
    {({ reset }) => <ErrorBoundary.Observer onReset={reset}>{children}</ErrorBoundary.Observer>}
  </QueryErrorResetBoundary>
)
