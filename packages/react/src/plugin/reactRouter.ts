/** The plugin's patch makes React Router's framework mode load its route modules through this. */
import type { DataRouter } from 'react-router'
import { settings } from 'virtual:belay/options'
import { DEADLINE } from '../chunks/request'
import { within } from '../internal/timers'
import { importListed } from './listedImport'
import { routeImport } from './routeImport'
import { navigationTo, type MatchRoutes } from './routerNavigation'

export { withLazyFailures } from './lazyFailures'

/** An entry of the router's manifest. */
interface ManifestRoute {
  id: string
  imports?: string[]
  css?: string[]
}

const getRouter = () => (globalThis as { __reactRouterDataRouter?: DataRouter }).__reactRouterDataRouter

const importsByUrl = /* @__PURE__ */ new Map<string, () => Promise<unknown>>()

/** Each load that has not ended, with whether a navigation waits for it. */
const underWay = /* @__PURE__ */ new Map<Promise<unknown>, () => boolean>()

/** `url` is the route's module, or a part that the router has split from it. */
export function importRoute(route: ManifestRoute, url: string, matchRoutes: MatchRoutes): Promise<unknown> {
  const navigation = navigationTo(() => route.id, getRouter, matchRoutes)
  let load = importsByUrl.get(url)
  if (!load) {
    const paths = [url, ...(route.imports ?? []), ...(route.css ?? [])]
    const files = paths.map((path) => new URL(path, location.href).href)
    const call = () => import(/* @vite-ignore */ url)
    load = routeImport(() => importListed(files, call, settings, { own: files[0] }), navigation)
    importsByUrl.set(url, load)
  }

  const loading = load()
  underWay.set(loading, navigation.isWaiting)
  return loading
    .finally(() => underWay.delete(loading))
    .catch(async (error) => {
      // The router shows its error at the first rejection. A quick retry would then join a load that is about to fail.
      const others = [...underWay].flatMap(([other, isWaiting]) => (isWaiting() ? other : []))
      await within(DEADLINE, Promise.allSettled(others))
      throw error
    })
}
