import type { ReactNode } from 'react'
import {
  AsyncBoundary,
  createLazy,
  ErrorBoundary,
  ErrorFallback,
  reloadOnChunkError,
  useErrorBoundary,
} from '@belay/react'
import { note } from '../lab/server'

// #region Home: Pages that survive a bad network and a deploy
export const appLazy = createLazy(reloadOnChunkError()).create({
  onRetry: ({ attempt }) => note('retry', `Try ${attempt} failed, so Belay tries again.`),
})

export function Boundary({ children }: { children: ReactNode }) {
  return <AsyncBoundary>{children}</AsyncBoundary>
}
// #endregion

// #region Logbook: A failed save that keeps the form
export function FormBoundary({ children }: { children: ReactNode }) {
  const notSaved = (
    <ErrorFallback className="failure" message="Not saved. Your text is still here." retryLabel="Dismiss" />
  )
  return (
    <ErrorBoundary keepChildren fallback={notSaved}>
      {children}
    </ErrorBoundary>
  )
}

export function useSubmit<Args extends unknown[]>(submit: (...args: Args) => Promise<void>) {
  return useErrorBoundary().guard(submit)
}
// #endregion
