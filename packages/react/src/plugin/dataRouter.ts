/** With `recover`, an app's `createBrowserRouter` and `createHashRouter` go through this. No code of the router is patched. */
import { createElement, type ComponentType } from 'react'
import type { createBrowserRouter, DataRouter, RouteObject } from 'react-router'
import { isChunkLoadError } from '../chunks/isChunkLoadError'
import { routeImport } from './routeImport'
import { navigationTo, type MatchRoutes } from './routerNavigation'
import { fromNextVisit, handlersThatLoad } from './routeStandIns'

/** The router's own record of a route has a copy of each field that the route was given. */
type Route = RouteObject & Record<string, unknown>

type Patch = DataRouter['patchRoutes']

/** The router makes an element of each component that a route names. */
const ELEMENT_FIELDS: Record<string, string> = {
  Component: 'element',
  ErrorBoundary: 'errorElement',
  HydrateFallback: 'hydrateFallbackElement',
}

/** Does what the router does with the result of `lazy`. The route's own fields win. */
function addFields(route: Route, fields: object) {
  for (const [name, value] of Object.entries(fields)) {
    const elementField = ELEMENT_FIELDS[name]
    if (elementField) route[elementField] ??= value && createElement(value as ComponentType)
    else if (!['children', 'index', 'path', 'lazy'].includes(name)) route[name] ??= value
  }
  if (route.errorElement) route.hasErrorBoundary = true
}

/** Until the module has arrived, the route has a loader and an action that load it, and an element that throws. */
function standInUntilLoaded(route: Route, load: () => Promise<object>, error: unknown) {
  const { loader, action, element, shouldRevalidate } = route

  async function restore() {
    const fields = await load()
    addFields(Object.assign(route, { loader, action, element, shouldRevalidate }), fields)
    // React Router 6 refuses a loader that gives nothing.
    return { loader: route.loader ?? (() => null), action: route.action } as object
  }

  function Failed(): never {
    throw error
  }

  const standIns = { element: element ?? createElement(Failed), shouldRevalidate: () => true }
  Object.assign(route, standIns, handlersThatLoad(fromNextVisit(restore, error)))
}

const flatten = (routes: RouteObject[] = []): Route[] =>
  routes.flatMap((route) => [route as Route, ...flatten(route.children)])

/** The router calls `lazy` as a method of its record, but not under `instrumentations`. So the record gets a mark. */
function protectLazy(lazy: () => Promise<object>, getRouter: () => DataRouter, matchRoutes: MatchRoutes) {
  let record: Route | undefined
  let hasStandIns = false
  const findRecord = () =>
    (record ??= flatten(getRouter().routes).find(({ belayLoad }) => belayLoad === load))
  const navigation = navigationTo(() => findRecord()?.id, getRouter, matchRoutes)
  const load: () => Promise<object> = routeImport(async () => (await lazy.call(record)) ?? {}, navigation)

  function protectedLazy(this: Route | undefined) {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- the router hands its record over in no other way
    record ??= this
    return load().catch((error) => {
      if (!findRecord() || !isChunkLoadError(error)) throw error
      if (!hasStandIns) standInUntilLoaded(record!, load, error)
      hasStandIns = true
      return {}
    })
  }
  return { lazy: protectedLazy, belayLoad: load }
}

export function createRouterWithTries(
  create: typeof createBrowserRouter,
  matchRoutes: MatchRoutes,
  ...[routes, options]: Parameters<typeof createBrowserRouter>
): DataRouter {
  function protect(given: RouteObject): RouteObject {
    const route = { ...given } as Route
    route.children &&= route.children.map(protect)
    // A route with `prefetch` comes from `lazyRoute`, which has its own retries.
    if (typeof route.lazy !== 'function' || route.prefetch) return route
    return { ...route, ...protectLazy(route.lazy, () => router, matchRoutes) }
  }

  function protectPatch(patch: Patch): Patch {
    return (id, added, ...more) => patch(id, added.map(protect), ...more)
  }

  const discover = options?.patchRoutesOnNavigation
  const protectDiscovery: typeof discover =
    discover && ((args) => discover({ ...args, patch: protectPatch(args.patch) }))
  const router = create(routes.map(protect), { ...options, patchRoutesOnNavigation: protectDiscovery })
  router.patchRoutes &&= protectPatch(router.patchRoutes)
  return router
}
