/** What React Router's state says of a route that is loading, in data mode and in framework mode. */
import type { DataRouter, matchRoutes } from 'react-router'
import { routeIdOf, type Navigation } from './routeImport'

/** The app's own copy, since this package does not depend on the router. */
export type MatchRoutes = typeof matchRoutes

/** Without server rendering, the first page's routes are loaded like any other. */
const destinationOf = ({ state }: DataRouter) =>
  state.navigation.location ?? (state.initialized ? undefined : state.location)

/** The props of the router's `RenderedRoute`. */
const idInProps = ({ match, routeContext }: { match?: { route: { id: string } }; routeContext?: object }) =>
  routeContext && match?.route.id

export function navigationTo(
  getRouteId: () => string | undefined,
  getRouter: () => DataRouter | undefined,
  matchRoutes: MatchRoutes,
): Navigation {
  function isInDestination(id?: string) {
    const router = getRouter()
    const destination = router && destinationOf(router)
    const matches = destination && matchRoutes(router.routes, destination, router.basename)
    return !!matches?.some(({ route }) => route.id === id)
  }

  return {
    isWaiting: () => isInDestination(getRouteId()),
    isSubmitting: () => !/^(get)?$/i.test(getRouter()?.state.navigation.formMethod ?? ''),
    isLeftBehind(control) {
      const id = routeIdOf(control, idInProps)
      return !!id && !isInDestination(id)
    },
    cancel() {
      const router = getRouter()!
      if (!destinationOf(router)) return
      // Only another navigation ends one, so this goes to where the user already is.
      const { pathname, search, hash, state } = router.state.location
      const path = pathname.slice(router.basename?.replace(/\/$/, '').length) || '/'
      router.navigate({ pathname: path, search, hash }, { state, replace: true, preventScrollReset: true })
    },
    destination() {
      const router = getRouter()!
      const to = destinationOf(router) ?? router.state.location
      // As the router itself stores a location in the history.
      const entry = { usr: to.state, key: to.key, idx: (history.state?.idx ?? 0) + 1 }
      return {
        url: new URL(router.createHref(to), location.href),
        entry: to.state == null ? undefined : entry,
      }
    },
  }
}
