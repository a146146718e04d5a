/** What a router adapter knows of a load. `@belay/react-router` compiles this file too. */
import type { Demand, LastFailure, Recover } from '../chunks/lead'
import type { LazyOptions } from '../chunks/options'

export interface Route {
  /**
   * Whether the user still waits for the route. It is asked before anything else that holds a reload. So it may wait
   * until the old page has gone, and that page's input then holds nothing.
   */
  isWaiting(): boolean | Promise<boolean>
  /** For a router that keeps the old page on screen while it loads: whether a control goes with that page. */
  isLeftBehind?(control: Element): boolean
  /** For a router that changes the address only after it has loaded. */
  destination?(): string
  /** The router loads in the same way for a prefetch. Nothing is asked of the host for one. */
  isPrefetch?(): boolean
  /** A server may render the route, and that page could never hydrate. So only a new release is worth a reload. */
  staysIfGone?: boolean
}

export interface RouteRecover<Evidence = unknown> extends Recover<Evidence> {
  (failure: LastFailure<Evidence> & { route?: Route }): unknown
}

/** A `recover` for a failure that is to give no event. */
export const endQuietly: Recover = (failure) => failure.endWith?.(Promise.resolve(undefined))

/** Tells the `recover` of `reloadOnChunkError` of the route that it works for. */
export function forRoute(options: LazyOptions, route: Route): LazyOptions {
  const own = options.recover as RouteRecover
  const recover: Recover = (failure) =>
    route.isPrefetch?.() ? endQuietly(failure) : own({ ...failure, route })
  recover.lookEarly = async (demand: Demand) => (route.isPrefetch?.() ? undefined : own.lookEarly?.(demand))
  return { ...options, recover }
}
