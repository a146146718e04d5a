/** The entry for the `react-server` condition. It has the names of the main entry, and shares its types. */
export {
  AsyncBoundary,
  ClientOnly,
  DefaultPropsProvider,
  Delay,
  ErrorBoundary,
  ErrorBoundaryGroup,
  Suspense,
} from './components'
export { createLazy, lazy, lazyByProps } from './lazy'

// These have no React in them, so server code can call them.
export { BelayError } from '../internal/BelayError'
export { isChunkLoadError } from '../chunks/isChunkLoadError'
export { onRecoveryEvent } from '../recovery/onRecoveryEvent'
export { prefetchWhenIdle } from '../chunks/prefetchWhenIdle'
export { reloadOnChunkError, reloadOnError } from '../recovery/reloadOn'
export { retryImport } from '../chunks/retryImport'
export { createResourceCache, defaultResourceCache } from '../resource/cache'
export { createResource } from '../resource/createResource'
export { HttpError, jsonResource } from '../resource/jsonResource'
export { DefaultProps } from '../suspense/DefaultProps'

export {
  CacheBoundary,
  Chunked,
  clearDrafts,
  Defer,
  ErrorFallback,
  SuspenseImage,
  useCaughtErrors,
  useDraft,
  useErrorBoundary,
  useErrorBoundaryFallbackProps,
  useErrorBoundaryGroup,
  useIsClient,
  useOnlineStatus,
  usePrefetch,
  useRelease,
  useResource,
  useResourceCache,
  useResources,
  useResourceState,
  useSuspenseImage,
  useUnsavedWork,
} from '../index'
