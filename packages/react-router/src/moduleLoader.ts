import { reloadOnChunkError, retryImport, type ReloadOptions } from '@belay/react'
import { forRoute } from '../../react/src/reload/route'
import { createFailure, type RouteFailure } from './failure'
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

export function createModuleLoader(
  importRoute: () => Promise<LazyRouteModule>,
  options: ReloadOptions,
): RouteModuleLoader {
  let hasArrived = false
  let loading: Promise<LazyRouteModule> | undefined
  let noteFailure: (error: unknown) => void

  const reloadOptions: ReloadOptions = {
    ...options,
    onSuccess(event) {
      hasArrived = true
      options.onSuccess?.(event)
    },
    onError(event) {
      noteFailure(event.error)
      options.onError?.(event)
    },
  }
  const importModule = retryImport(
    importRoute,
    forRoute(reloadOnChunkError(reloadOptions), { isWaiting: () => loader.failure!.isShown() }),
  )

  const tryQuietly = () => importModule.prefetch().then(() => hasArrived)

  function startLoading() {
    return new Promise<LazyRouteModule>((resolve, reject) => {
      const ending = importModule()
      noteFailure = (error) => {
        loader.failure = createFailure(error, { ending, tryQuietly, heal: options.heal })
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
