/** The plugin's patch makes React Router's framework mode load its route modules through this. */
import { importAfter } from 'virtual:belay/runtime'
import { loadPage } from '../tab/leaving'
import { routeImport } from './routeImport'

export { withLazyFailures } from './lazyFailures'

/** An entry of the router's manifest. */
interface Route {
  id: string
  imports?: string[]
  css?: string[]
}

interface Router {
  routes: unknown[]
  basename?: string
  state: { initialized: boolean; location: object; navigation: { location?: object } }
  createHref(location: object): string
}

type MatchRoutes = (
  routes: unknown[],
  location: object,
  basename?: string,
) => { route: { id: string } }[] | null

const getRouter = () => (globalThis as { __reactRouterDataRouter?: Router }).__reactRouterDataRouter

/** Where the user is going. Without server rendering, the first page's routes are loaded like any other. */
const destinationOf = ({ state }: Router) =>
  state.navigation.location ?? (state.initialized ? undefined : state.location)

const importsByUrl = /* @__PURE__ */ new Map<string, () => Promise<unknown>>()

/** `url` is the route's module, or a part that the router has split from it. */
export function importRoute(route: Route, url: string, matchRoutes: MatchRoutes): Promise<unknown> {
  function isWaiting() {
    const router = getRouter()
    const destination = router && destinationOf(router)
    if (!destination) return false
    return !!matchRoutes(router.routes, destination, router.basename)?.some(
      (match) => match.route.id === route.id,
    )
  }

  function loadDestination() {
    const router = getRouter()!
    loadPage(router.createHref(destinationOf(router) ?? router.state.location))
  }

  let load = importsByUrl.get(url)
  if (!load) {
    const files = [url, ...(route.imports ?? []), ...(route.css ?? [])].map(
      (file) => new URL(file, location.href).href,
    )
    const importModule = () => importAfter(files, () => import(/* @vite-ignore */ url))
    load = routeImport(importModule, { isWaiting, loadPage: loadDestination })
    importsByUrl.set(url, load)
  }
  return load()
}
