/** The plugin's patch makes TanStack Router load the parts of a split route through this. */
import { reloadPage } from '../tab/leaving'
import { routeImport } from './routeImport'

interface Route {
  options: object
  lazyFn?: unknown
}

interface Router {
  routesById: Record<string, Route>
  latestLocation: object
  matchRoutes(location: object): { routeId: string }[]
}

/** A part that no route has as an option is loaded by a render or a call, and so is waited for. */
function isOnCurrentRoute(part: unknown) {
  const router = (globalThis as { __TSR_ROUTER__?: Router }).__TSR_ROUTER__
  const has = (route?: Route) => !!route && [route.lazyFn, ...Object.values(route.options)].includes(part)
  if (!router || !Object.values(router.routesById).some(has)) return true
  return router.matchRoutes(router.latestLocation).some(({ routeId }) => has(router.routesById[routeId]))
}

/**
 * `getPart` returns the component or function that the route holds for this import. The router changes the address
 * before it loads, so a plain reload lands where the user was going.
 */
export const protectImport = <Module>(
  load: () => Promise<Module>,
  getPart: () => unknown,
): (() => Promise<Module>) =>
  routeImport(load, { isWaiting: () => isOnCurrentRoute(getPart()), loadPage: reloadPage })
