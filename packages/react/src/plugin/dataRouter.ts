/** With `recover`, an app's `createBrowserRouter` and `createHashRouter` go through this. No code of the router is patched. */
import { createElement, type ComponentType } from 'react'
import { isChunkLoadError } from '../chunks/isChunkLoadError'
import { routeImport } from './routeImport'
import { navigationTo, type MatchRoutes, type Router } from './routerNavigation'

type Handler = (...args: unknown[]) => unknown

/** The router calls `lazy` as a method of its own record of the route, which has these fields. */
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

/**
 * The router keeps a rejected `lazy` for good, but runs a loader at each visit. So until the module has arrived, the
 * route has a loader and an action that load it, and an element that throws.
 */
function standInUntilLoaded(route: Route, load: () => Promise<object>, error: unknown) {
  const { loader, action, element, shouldRevalidate } = route
  // The router calls the loader straight after `lazy`, and that is still the same try.
  let isSameTry = true
  setTimeout(() => (isSameTry = false))

  async function restore() {
    if (isSameTry) throw error
    const fields = await load()
    addFields(Object.assign(route, { loader, action, element, shouldRevalidate }), fields)
  }

  function Failed(): never {
    throw error
  }

  Object.assign(route, {
    element: element ?? createElement(Failed),
    shouldRevalidate: () => true,
    loader: (...args: unknown[]) => restore().then(() => route.loader?.(...args) ?? null),
    async action(...args: unknown[]) {
      await restore()
      if (!route.action) throw new Response('', { status: 405, statusText: 'Method Not Allowed' })
      return route.action(...args)
    },
  })
}

export function createRouterWithTries(
  create: (routes: Route[], options?: RouterOptions) => Router & { patchRoutes?: Patch },
  matchRoutes: MatchRoutes,
  routes: Route[],
  options?: RouterOptions,
): Router {
  function protectLazy(lazy: () => Promise<object>) {
    let load: (() => Promise<object>) | undefined
    let hasStandIns = false
    return function (this: Route) {
      const loadModule = (load ??= routeImport(
        async () => (await lazy.call(this)) ?? {},
        navigationTo(
          () => this.id,
          () => router,
          matchRoutes,
        ),
      ))
      return loadModule().catch((error) => {
        if (!isChunkLoadError(error)) throw error
        if (!hasStandIns) standInUntilLoaded(this, loadModule, error)
        hasStandIns = true
        return {}
      })
    }
  }

  // A route with `prefetch` is a `lazyRoute`, which looks after itself.
  const protect = (route: Route): Route => ({
    ...route,
    ...(route.children && { children: route.children.map(protect) }),
    ...(typeof route.lazy === 'function' &&
      !route.prefetch && { lazy: protectLazy(route.lazy as () => Promise<object>) }),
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
