import { reloadOnChunkError, retryImport, type ReloadOptions } from '@belay/react'
import type { RecoveryOptions } from '../../react/src/plugin/contract'
import { createFailure, failureOf, type RouteFailure } from './routeFailure'
import type { LazyRouteModule } from './types'

export interface RouteModuleLoader {
  /** Once `load` has given it. */
  module?: LazyRouteModule
  /** That of the last load which failed. */
  failure?: RouteFailure
  /** Rejects as soon as the last try has failed, and not only when Belay has decided whether to reload. */
  load(): Promise<LazyRouteModule>
  prefetch: ReturnType<typeof retryImport>['prefetch']
}

/** Is there until the next visit. It holds each route's reload, since any route of the page may show the failure. */
let refusedSubmit: RouteFailure | undefined

/** For a submit whose action did not load. A page load would turn it into a GET. */
export const noteRefusedSubmit = (error: unknown): void => void (refusedSubmit = failureOf(error))

export function createRouteLoader(
  importRoute: () => Promise<LazyRouteModule>,
  options: ReloadOptions,
): RouteModuleLoader {
  let loading: Promise<LazyRouteModule> | undefined
  let noteFailure: (error: unknown) => void

  const forRoute: RecoveryOptions = {
    ...options,
    route: { isWaiting: () => loader.failure!.isShown(), isSubmitting: () => !!refusedSubmit },
    onError(event) {
      noteFailure(event.error)
      options.onError?.(event)
    },
  }
  const importModule = retryImport(importRoute, reloadOnChunkError(forRoute))

  function startLoading() {
    if (!refusedSubmit?.isPending) refusedSubmit = undefined
    return new Promise<LazyRouteModule>((resolve, reject) => {
      const ending = importModule()
      noteFailure = (error) => {
        loader.failure = createFailure(error, ending)
        loading = undefined
        reject(error)
      }
      ending.then((module) => {
        loader.module = module
        resolve(module)
      }, reject)
    })
  }

  const loader: RouteModuleLoader = {
    async load() {
      if (loader.failure?.isPending) throw loader.failure.error
      return (loading ??= startLoading())
    },
    prefetch: importModule.prefetch,
  }
  return loader
}
