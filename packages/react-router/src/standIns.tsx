/** The fields that a route has in the place of its module's, once that has failed. */
import { createElement, useEffect } from 'react'
import { Outlet, useLocation, type RouteObject } from 'react-router'
import { BelayError } from '@belay/react'
import { fromNextVisit, handlersThatLoad } from '../../react/src/plugin/routeStandIns'
import type { RouteModuleLoader } from './moduleLoader'
import { FailedLoad, RouteError } from './RouteError'
import { noteRefusedSubmit } from './submits'
import type { LazyRouteModule, StandIns } from './types'

/** `onRender` is called when the module's component has come on screen. */
export function createStandIns(
  loader: RouteModuleLoader,
  load: () => Promise<LazyRouteModule>,
  onRender?: (module: LazyRouteModule) => void,
): StandIns {
  function Route() {
    // The router keeps this element, so nothing else renders it again after a retry.
    useLocation()
    const { module, failure } = loader
    useEffect(() => module && onRender?.(module), [module])
    if (module)
      return (module as RouteObject).element ?? createElement(module.Component ?? module.default ?? Outlet)
    // The route has a loader of its own, which the router has run in the place of the stand-in.
    if (failure) return <FailedLoad failure={failure} load={load} />
    throw new BelayError(
      'This lazyRoute has not loaded. Spread all of it into the route: { path, ...lazyRoute(load) }.',
    )
  }

  return {
    Component: Route,
    ErrorBoundary: () => <RouteError loader={loader} />,
    ...handlersThatLoad(load, noteRefusedSubmit),
    shouldRevalidate: (args) => loader.module?.shouldRevalidate?.(args) ?? args.defaultShouldRevalidate,
  }
}

/** The router's own record of a route. React Router 7 notes a boundary in a field of its own. */
export type DataRoute = RouteObject & { hasErrorBoundary?: boolean }

/** The stand-ins that `lazy` gives to a route whose module has failed. */
export function standInsAfterFailure(
  route: DataRoute,
  loader: RouteModuleLoader,
  error: unknown,
): Partial<StandIns> {
  const hasOwnBoundary = !!route.errorElement

  async function load() {
    const module = await loader.load()
    route.handle ??= module.handle
    return module
  }

  /** From here on the route's errors go where they would have gone had the module never failed. */
  function dropBoundary(module: RouteObject) {
    if (hasOwnBoundary || module.ErrorBoundary || module.errorElement) return
    route.errorElement = undefined
    route.hasErrorBoundary = false
  }

  const fields = Object.entries(createStandIns(loader, fromNextVisit(load, error), dropBoundary))
  const own: Record<string, unknown> = {
    ...route,
    Component: route.element,
    ErrorBoundary: route.errorElement,
  }
  return Object.fromEntries(fields.filter(([name]) => !own[name]))
}
