/** What React Router's state says of a route that is loading, in data mode and in framework mode. */
import { routeIdOf } from './routeImport'

export interface Router {
  routes: unknown[]
  basename?: string
  state: { initialized: boolean; location: object; navigation: { location?: object; formMethod?: string } }
  createHref(location: object): string
}

export type MatchRoutes = (
  routes: unknown[],
  location: object,
  basename?: string,
) => { route: { id: string } }[] | null

/** Without server rendering, the first page's routes are loaded like any other. */
const destinationOf = ({ state }: Router) =>
  state.navigation.location ?? (state.initialized ? undefined : state.location)

/** The props of the router's `RenderedRoute`. */
const idInProps = ({ match, routeContext }: { match?: { route: { id: string } }; routeContext?: object }) =>
  routeContext && match?.route.id

export function navigationTo(
  getRouteId: () => string | undefined,
  getRouter: () => Router | undefined,
  matchRoutes: MatchRoutes,
) {
  function isInDestination(id?: string) {
    const router = getRouter()
    const destination = router && destinationOf(router)
    return (
      !!destination &&
      !!matchRoutes(router.routes, destination, router.basename)?.some(({ route }) => route.id === id)
    )
  }

  return {
    isWaiting: () => isInDestination(getRouteId()),
    isLeftBehind(control: Element) {
      // A reload would drop the form that this navigation is to send.
      if (!/^(get)?$/i.test(getRouter()?.state.navigation.formMethod ?? '')) return false
      const id = routeIdOf(control, idInProps)
      return !!id && !isInDestination(id)
    },
    destination() {
      const router = getRouter()!
      return router.createHref(destinationOf(router) ?? router.state.location)
    },
  }
}
