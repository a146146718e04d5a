import { useEffect, type ReactNode } from 'react'
import {
  AsyncBoundary,
  ErrorBoundary,
  ErrorFallback,
  isChunkLoadError,
  lazy,
  lazyByProps,
  prefetchWhenIdle,
  reloadOnChunkError,
  retryImport,
  useCaughtErrors,
  useDraft,
  useErrorBoundary,
  useRelease,
  useUnsavedWork,
} from '@belay/react'
import type { Route } from '../../protocol'
import { note } from '../lab/server'

// #region Home: Pages that survive a bad network and a deploy
const recovering = reloadOnChunkError({
  onRetry: ({ attempt }) => note('retry', `Try ${attempt} failed, so Belay tries again.`),
})
export const appLazy = lazy.create(recovering)

export function Boundary({ children }: { children: ReactNode }) {
  return <AsyncBoundary>{children}</AsyncBoundary>
}
// #endregion

// #region Home: Work that outlives a deploy, or holds the reload
export const useNote = () => useDraft('note', '')
export const useAscentText = () => useDraft('ascent', { route: '', notes: '' })

export function useUpload(isRunning: boolean) {
  useUnsavedWork(isRunning)
}
// #endregion

// #region Home: The notice of a new release
export function ReleaseNotice() {
  const { isOutdated, reload, isUnreachable } = useRelease({ interval: 2000 })
  // A page that did not load offers the same reload in its fallback.
  const isOfferedBelow = useCaughtErrors().some(({ error }) => isChunkLoadError(error))
  useEffect(() => {
    if (isOutdated) note('deploy', 'This tab has noticed the new release.')
  }, [isOutdated])
  return (
    <div role="status">
      {isOutdated && !isOfferedBelow && (
        <p className="notice">
          <span>
            {isUnreachable ? 'The server cannot be reached. Try again in a moment.' : 'A new release is out.'}
          </span>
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

// #region Logbook: Code on demand, which never reloads over the form or into an outage
// That is why these have reloadOnChunkError. reloadOnError does not ask whether the server is up.
export const Tips = appLazy(() => import('./Tips'), { export: 'Tips' })
export const loadCsv = retryImport(() => import('./toCsv'), recovering)
// #endregion

// #region Routes: A chunk for each key, and the next one fetched when idle
export const Fact = lazyByProps(
  ({ about }: { about: string; routes: Route[] }) => about,
  (about) => import(`./facts/${about}.tsx`),
  recovering,
)

export const prefetchFacts = () =>
  prefetchWhenIdle([{ prefetch: () => Fact.prefetch('lengths') }], { delay: 2000 })
// #endregion
