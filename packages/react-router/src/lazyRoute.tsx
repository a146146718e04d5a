import type { ComponentType } from 'react'
import { Outlet, type ActionFunction, type LoaderFunction, type ShouldRevalidateFunction } from 'react-router'
import { BelayError, reloadOnChunkError, retryImport, type ReloadOptions } from '@belay/react'
import { createFailure, type RouteFailure } from './failure'
import { RouteError } from './RouteError'

export interface LazyRouteModule {
  Component?: ComponentType | null
  /** The component, if there is no `Component`. */
  default?: ComponentType
  loader?: LoaderFunction
  action?: ActionFunction
  ErrorBoundary?: ComponentType | null
  shouldRevalidate?: ShouldRevalidateFunction
}

/** The fields to spread into a route. It is also a target for `usePrefetch`. */
export interface LazyRoute {
  Component: ComponentType
  ErrorBoundary: ComponentType
  loader: LoaderFunction
  action: ActionFunction
  shouldRevalidate: ShouldRevalidateFunction
  prefetch: ReturnType<typeof retryImport>['prefetch']
}

/**
 * A lazy route for React Router's data mode, which retries, reloads after a deploy, and has a retry button that
 * works. The router keeps a rejected `lazy` for good but runs a failed loader again, so a loader does the loading.
 *
 * @example
 * createBrowserRouter([{ path: 'report', ...lazyRoute(() => import('./Report')) }])
 */
export function lazyRoute(
  importRoute: () => Promise<LazyRouteModule>,
  options: ReloadOptions = {},
): LazyRoute {
  let module: LazyRouteModule | undefined
  let hasArrived = false
  let failure: RouteFailure | undefined
  let loading: Promise<LazyRouteModule> | undefined
  let noteFailure: (error: unknown) => void

  const load = retryImport(
    importRoute,
    reloadOnChunkError({
      ...options,
      onSuccess(event) {
        hasArrived = true
        options.onSuccess?.(event)
      },
      onError(event) {
        noteFailure(event.error)
        options.onError?.(event)
      },
      shouldReload: async (event) =>
        (await failure!.isShown()) && ((await options.shouldReload?.(event)) ?? true),
    }),
  )

  const tryQuietly = () => load.prefetch().then(() => hasArrived)

  /** Rejects as soon as the last try has failed, and not only when Belay has decided whether to reload. */
  function loadModule() {
    if (failure?.isPending) throw failure.error
    return (loading ??= new Promise<LazyRouteModule>((resolve, reject) => {
      const ending = load()
      noteFailure = (error) => {
        failure = createFailure(error, { ending, tryQuietly, heal: options.heal })
        loading = undefined
        reject(error)
      }
      ending.then((arrived) => resolve((module = arrived)), reject)
    }))
  }

  function Route() {
    if (!module) throw new BelayError('A lazyRoute loads through its loader: move your own into its module.')
    const Component = module.Component ?? module.default ?? Outlet
    return <Component />
  }

  return {
    Component: Route,
    ErrorBoundary: () => <RouteError Own={module?.ErrorBoundary} />,
    loader: async (...args) => (await loadModule()).loader?.(...args),
    async action(...args) {
      const { action } = await loadModule()
      if (!action)
        throw new Response('This route has no action.', { status: 405, statusText: 'Method Not Allowed' })
      return action(...args)
    },
    shouldRevalidate: (args) => module?.shouldRevalidate?.(args) ?? args.defaultShouldRevalidate,
    prefetch: load.prefetch,
  }
}
