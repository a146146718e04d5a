'use client'

// What most apps need.
export { AsyncBoundary, type AsyncBoundaryProps } from './suspense/AsyncBoundary'
export { ErrorBoundary } from './boundary/ErrorBoundary'
export { ErrorFallback } from './boundary/ErrorFallback'
export { useErrorBoundary, type ErrorBoundaryControls } from './boundary/useErrorBoundary'
export { Suspense, type SuspenseProps } from './suspense/Suspense'
export { lazy } from './lazy/lazy'
export { reloadOnChunkError } from './recovery/reloadOn'

// More for boundaries.
export { BelayError } from './internal/BelayError'
export {
  ErrorBoundaryGroup,
  useErrorBoundaryGroup,
  type ErrorBoundaryGroupProps,
} from './boundary/ErrorBoundaryGroup'
export type { ErrorFallbackProps } from './boundary/useFallbackContent'
export type { ErrorBoundaryObserverProps } from './boundary/Observer'
export type { ErrorBoundaryFallbackProps, ErrorBoundaryHandle, ErrorBoundaryProps } from './boundary/props'
export { useCaughtErrors } from './boundary/useCaughtErrors'
export { useErrorBoundaryFallbackProps } from './boundary/useErrorBoundary'
export { useOnlineStatus } from './boundary/useOnlineStatus'

// More for loading, deploys and drafts.
export { createLazy } from './lazy/lazy'
export type { Lazy } from './lazy/types'
export { lazyByProps } from './lazy/lazyByProps'
export { usePrefetch, type UsePrefetchOptions } from './lazy/usePrefetch'
export { isChunkLoadError } from './chunks/isChunkLoadError'
export type { LazyOptions } from './chunks/options'
export {
  prefetchWhenIdle,
  type PrefetchTarget,
  type PrefetchWhenIdleOptions,
} from './chunks/prefetchWhenIdle'
export type { ReloadOptions } from './reload/options'
export { reloadOnError } from './recovery/reloadOn'
export type { RecoveryEvent } from './chunks/events'
export { onRecoveryEvent } from './recovery/onRecoveryEvent'
export { clearDrafts } from './drafts/drafts'
export { useDraft, type UseDraftOptions } from './drafts/useDraft'
export { useRelease, type UseReleaseOptions } from './recovery/useRelease'
export { useUnsavedWork } from './drafts/useUnsavedWork'
export { retryImport } from './chunks/retryImport'

// More for Suspense.
export { useIsClient } from './internal/hydration'
export type { SuspenseImageOptions } from './suspense/images'
export { Chunked, type ChunkedProps } from './suspense/Chunked'
export { ClientOnly, type ClientOnlyProps } from './suspense/ClientOnly'
export { DefaultProps } from './suspense/DefaultProps'
export { DefaultPropsProvider, type DefaultPropsProviderProps } from './suspense/DefaultPropsProvider'
export { Defer, type DeferProps } from './suspense/Defer'
export { Delay, type DelayProps } from './suspense/Delay'
export { SuspenseImage, useSuspenseImage, type SuspenseImageProps } from './suspense/SuspenseImage'

// Data.
export { createResourceCache, defaultResourceCache } from './resource/cache'
export { CacheBoundary, useResourceCache, type CacheBoundaryProps } from './resource/CacheBoundary'
export type { ResourceControls } from './resource/controls'
export { createResource } from './resource/createResource'
export type { Resource, ResourceCache, ResourceOptions } from './resource/types'
export { HttpError, jsonResource } from './resource/jsonResource'
export { useResource, useResources } from './resource/useResource'
export { useResourceState, type ResourceState, type ResourceStateOptions } from './resource/useResourceState'
