/** The fields that a route has in the place of its module's, once that has failed. */
import { createElement, useContext, useEffect } from 'react'
import { Outlet, UNSAFE_RouteContext, useRouteError, type RouteObject } from 'react-router'
import { fromNextVisit, handlersThatLoad } from '../../react/src/plugin/routeStandIns'
import { noteRefusedSubmit, type RouteModuleLoader } from './moduleLoader'
import { RouteError } from './RouteError'
import type { LazyRouteModule, StandIns } from './types'
import { useRetry } from './useRetry'

/** `onRender` is called when the module's component has come on screen. */
function createStandIns(
  loader: RouteModuleLoader,
  load: () => Promise<LazyRouteModule>,
  onRender: (module: LazyRouteModule) => void,
): StandIns {
  function Route() {
    // It reads the location too. The router keeps this element, so nothing else renders it again after a retry.
    const retry = useRetry()
    const { module, failure } = loader
    useEffect(() => module && onRender(module), [module])
    if (module)
      return (module as RouteObject).element ?? createElement(module.Component ?? module.default ?? Outlet)
    // The route has a loader of its own, which the router has run in the place of the stand-in.
    return <RouteError error={failure!.error} reset={() => load().then(retry, retry)} />
  }

  /** It shows its own route's failed load, and passes any other error on. */
  function ErrorBoundary() {
    const error = useRouteError()
    // No public hook says whether there is a route above this one.
    const isRoot = useContext(UNSAFE_RouteContext).matches.length < 2
    const { module, failure } = loader
    if (failure && failure.error === error) return <RouteError />
    if (module?.ErrorBoundary) return <module.ErrorBoundary />
    const errorElement = (module as RouteObject | undefined)?.errorElement
    if (errorElement) return errorElement
    if (isRoot) return <RouteError />
    throw error
  }

  return {
    Component: Route,
    ErrorBoundary,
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
