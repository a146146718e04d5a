import { reloadOnChunkError, retryImport, type ReloadOptions } from '@belay/react'
import { checkSeam, type GateOptions } from '../../react/src/plugin/seam'
import { createFailure, type RouteFailure } from './failure'
import { isAtRefusedSubmit } from './submits'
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

export function createRouteLoader(
  importRoute: () => Promise<LazyRouteModule>,
  options: ReloadOptions,
): RouteModuleLoader {
  let loading: Promise<LazyRouteModule> | undefined
  let noteFailure: (error: unknown) => void

  const gateOptions: GateOptions = {
    ...options,
    route: { isWaiting: () => loader.failure!.isShown(), isSubmitting: isAtRefusedSubmit },
    onError(event) {
      noteFailure(event.error)
      options.onError?.(event)
    },
  }
  const withReload = reloadOnChunkError(gateOptions)
  checkSeam(withReload.recover)
  const importModule = retryImport(importRoute, withReload)

  function startLoading() {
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
