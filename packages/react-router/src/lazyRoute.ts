import type { RouteObject } from 'react-router'
import type { ReloadOptions } from '@belay/react'
import { createRouteLoader } from './moduleLoader'
import { standInsAfterFailure, type DataRoute } from './standIns'
import type { LazyRoute, LazyRouteModule } from './types'

function toRouteFields({ default: main, ...fields }: LazyRouteModule) {
  return main && !fields.Component && !(fields as RouteObject).element
    ? { ...fields, Component: main }
    : fields
}

/**
 * A lazy route for React Router's data mode. It is the router's own `lazy` as long as the module loads. When that
 * fails, it retries, reloads after a deploy, and shows a retry button that works.
 *
 * @example
 * createBrowserRouter([{ path: 'report', ...lazyRoute(() => import('./Report')) }])
 */
export function lazyRoute(importRoute: () => Promise<LazyRouteModule>, options?: ReloadOptions): LazyRoute {
  const loader = createRouteLoader(importRoute, options ?? {})

  /** It never rejects, because React Router 7 would keep that for good. The router calls it as a method of its route. */
  function lazy(this: DataRoute | undefined) {
    return loader.load().then(toRouteFields, (error) => standInsAfterFailure(this ?? {}, loader, error))
  }

  return { lazy, prefetch: loader.prefetch } as LazyRoute
}
