/** The plugin's patch makes TanStack Router load the parts of a split route through this. */
import { routeIdOf, routeImport } from './routeImport'

interface Route {
  options: object
  lazyFn?: unknown
}

interface Router {
  routesById: Record<string, Route>
  latestLocation: object
  matchRoutes(location: object): { id: string; routeId: string }[]
  subscribe(event: 'onBeforeLoad', listener: () => void): () => void
}

const getRouter = () => (globalThis as { __TSR_ROUTER__?: Router }).__TSR_ROUTER__

const currentMatches = (router = getRouter()) => router?.matchRoutes(router.latestLocation) ?? []

/** If no route has this part, then a render or a call has asked for it, and so the user is waiting. */
function isOnCurrentRoute(part: unknown) {
  const routes = getRouter()?.routesById ?? {}
  const has = (route?: Route) => !!route && [route.lazyFn, ...Object.values(route.options)].includes(part)
  return !Object.values(routes).some(has) || currentMatches().some(({ routeId }) => has(routes[routeId]))
}

/** The props of the router's `Match`. It has `routeId` from version 1.170.19, and `matchId` before that. */
function idInProps(props: { routeId?: string; matchId?: string }) {
  return Object.keys(props).length === 1 ? (props.routeId ?? props.matchId) : undefined
}

function isLeftBehind(control: Element) {
  const own = routeIdOf(control, idInProps)
  return !!own && !currentMatches().some(({ id, routeId }) => own === id || own === routeId)
}

/**
 * `getPart` returns the component or function that the route holds for this import. The router changes the address
 * before it loads, so a plain reload lands where the user was going.
 */
export const protectImport = <Module>(
  load: () => Promise<Module>,
  getPart: () => unknown,
): (() => Promise<Module>) =>
  routeImport(load, { isWaiting: () => isOnCurrentRoute(getPart()), isLeftBehind })

/** Before 1.170.19 the router keeps a failure for good. The patch makes it forget the failure at the next navigation or `invalidate`. */
export function beforeNextLoad(forget: () => void): void {
  const stop = getRouter()?.subscribe('onBeforeLoad', () => {
    stop?.()
    forget()
  })
}
