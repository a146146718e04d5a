import { useEffect, type ReactNode } from 'react'
import {
  AsyncBoundary,
  createLazy,
  ErrorBoundary,
  ErrorFallback,
  isChunkLoadError,
  reloadOnChunkError,
  useCaughtErrors,
  useDraft,
  useErrorBoundary,
  useRelease,
  useUnsavedWork,
} from '@belay/react'
import { note } from '../lab/server'

const VERDICTS = {
  'new-release': 'A new release is live, so a reload will help.',
  gone: 'The file is gone and the app is up, so a reload may help.',
  stuck: 'The file is back, but only a reload gets the browser to take it.',
  redirected: 'The page now redirects, as to a login, so Belay follows.',
  blocked: 'Something blocks the file. A reload would not help.',
  down: 'The server is down. Belay stays, and tries again quietly.',
}

// #region Home: Pages that survive a bad network and a deploy
export const appLazy = createLazy(
  reloadOnChunkError({ onVerdict: ({ kind }) => note('verdict', VERDICTS[kind]) }),
).create({
  onRetry: ({ attempt }) => note('retry', `Try ${attempt} failed, so Belay tries again.`),
})

export function Boundary({ children }: { children: ReactNode }) {
  return <AsyncBoundary>{children}</AsyncBoundary>
}
// #endregion

// #region Home: Work that outlives a deploy, or holds the reload
export const useNote = () => useDraft('note', '')

export function useUpload(isRunning: boolean) {
  useUnsavedWork(isRunning)
}
// #endregion

// #region Home: The notice of a new release
export function ReleaseNotice() {
  const { isOutdated, reload } = useRelease({ interval: 2000 })
  // A page that did not load offers the same reload in its fallback.
  const isOfferedBelow = useCaughtErrors().some(({ error }) => isChunkLoadError(error))
  useEffect(() => {
    if (isOutdated) note('deploy', 'This tab has noticed the new release.')
  }, [isOutdated])
  return (
    <div role="status">
      {isOutdated && !isOfferedBelow && (
        <p className="notice">
          <span>A new release is out.</span>
          <button className="quiet" onClick={reload}>
            Update now
          </button>
        </p>
      )}
    </div>
  )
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
