/** With `recover`, an app's `createBrowserRouter` and `createHashRouter` go through this. No code of the router is patched. */
import { createElement, type ComponentType } from 'react'
import { isChunkLoadError } from '../chunks/isChunkLoadError'
import { routeImport } from './routeImport'
import { navigationTo, type MatchRoutes, type Router } from './routerNavigation'
import { fromNextVisit, handlersThatLoad } from './routeStandIns'

type Handler = (...args: unknown[]) => unknown

/** The router's own record of a route has these fields, and a copy of any other that the route was given. */
interface Route {
  id: string
  children?: Route[]
  lazy?: unknown
  loader?: Handler
  action?: Handler
  [field: string]: unknown
}

type Patch = (id: string | null, routes: Route[], ...more: unknown[]) => void

interface RouterOptions {
  patchRoutesOnNavigation?(args: { patch: Patch }): unknown
}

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
    return { loader: route.loader ?? (() => null), action: route.action }
  }

  function Failed(): never {
    throw error
  }

  Object.assign(route, handlersThatLoad(fromNextVisit(restore, error)), {
    element: element ?? createElement(Failed),
    shouldRevalidate: () => true,
  })
}

const flatten = (routes: Route[]): Route[] =>
  routes.flatMap((route) => [route, ...flatten(route.children ?? [])])

export function createRouterWithTries(
  create: (routes: Route[], options?: RouterOptions) => Router & { patchRoutes?: Patch },
  matchRoutes: MatchRoutes,
  routes: Route[],
  options?: RouterOptions,
): Router {
  function protectLazy(lazy: () => Promise<object>) {
    let record: Route | undefined
    let hasStandIns = false
    // The router calls `lazy` as a method of its record, but not under `instrumentations`. So the record is marked.
    const recordOf = () =>
      (record ??= flatten(router.routes as Route[]).find(({ belayLazy }) => belayLazy === protectedLazy))
    let load: (() => Promise<object>) | undefined

    function protectedLazy(this: Route | undefined) {
      record ??= this
      const loadModule = (load ??= routeImport(
        async () => (await lazy.call(this)) ?? {},
        navigationTo(
          () => recordOf()?.id,
          () => router,
          matchRoutes,
        ),
      ))
      return loadModule().catch((error) => {
        const route = recordOf()
        if (!route || !isChunkLoadError(error)) throw error
        if (!hasStandIns) standInUntilLoaded(route, loadModule, error)
        hasStandIns = true
        return {}
      })
    }
    return { lazy: protectedLazy, belayLazy: protectedLazy }
  }

  // A route with `prefetch` is a `lazyRoute`, which looks after itself.
  const protect = (route: Route): Route => ({
    ...route,
    ...(route.children && { children: route.children.map(protect) }),
    ...(typeof route.lazy === 'function' &&
      !route.prefetch &&
      protectLazy(route.lazy as () => Promise<object>)),
  })

  const protectPatch =
    (patch: Patch): Patch =>
    (id, added, ...more) =>
      patch(id, added.map(protect), ...more)

  const discover = options?.patchRoutesOnNavigation
  const router = create(
    routes.map(protect),
    discover
      ? {
          ...options,
          patchRoutesOnNavigation: (args) => discover({ ...args, patch: protectPatch(args.patch) }),
        }
      : options,
  )
  router.patchRoutes &&= protectPatch(router.patchRoutes)
  return router
}
