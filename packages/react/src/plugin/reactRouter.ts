/** The plugin's patch makes React Router's framework mode load its route modules through this. */
import { settings } from 'virtual:belay/options'
import { importListed } from './listedImport'
import { routeImport } from './routeImport'
import { navigationTo, type MatchRoutes, type Router } from './routerNavigation'

export { withLazyFailures } from './lazyFailures'

/** An entry of the router's manifest. */
interface Route {
  id: string
  imports?: string[]
  css?: string[]
}

const getRouter = () => (globalThis as { __reactRouterDataRouter?: Router }).__reactRouterDataRouter

const importsByUrl = /* @__PURE__ */ new Map<string, () => Promise<unknown>>()

/** `url` is the route's module, or a part that the router has split from it. */
export function importRoute(route: Route, url: string, matchRoutes: MatchRoutes): Promise<unknown> {
  let load = importsByUrl.get(url)
  if (!load) {
    const files = [url, ...(route.imports ?? []), ...(route.css ?? [])].map(
      (file) => new URL(file, location.href).href,
    )
    const call = () => import(/* @vite-ignore */ url)
    const isImportOf = (file: string) => file === files[0]
    load = routeImport(
      () => importListed(files, { call, isImportOf }, settings),
      navigationTo(() => route.id, getRouter, matchRoutes),
    )
    importsByUrl.set(url, load)
  }
  return load()
}
