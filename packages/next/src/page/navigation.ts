/** Where the user is going. The App Router changes the address only once a navigation has something to show. */
import { deferred } from '../../../react/src/plugin/forNext'

/** The latest navigation. Next.js writes to the history when it commits one, so that is over once `state` is old. */
let latest: { url: URL; state: unknown } | undefined

let [navigation, announceNavigation] = deferred<void>()

/** Resolves when the next navigation begins. */
export const nextNavigation = (): Promise<void> => navigation

/** Next.js calls this with the path that the app has given, which lacks the `basePath`. */
export function onRouterTransitionStart(href: string): void {
  const basePath = /^\/(?!\/)/.test(href) ? (process.env.__NEXT_ROUTER_BASEPATH ?? '') : ''
  latest = { url: new URL(basePath + href, location.href), state: history.state }
  announceNavigation()
  ;[navigation, announceNavigation] = deferred()
}

/** Whether the old page is still on screen, while the router loads the next. */
export const isNavigating = (): boolean => !!latest && latest.state === history.state

export const destination = (): URL => (isNavigating() ? latest!.url : new URL(location.href))

/** The page that an address or a request for data is of. A static export has each page's data in files of its own. */
export const pageOf = (url: URL): string => url.pathname.replace(/(\/__next\..*|(\/index)?\.txt|\/)$/, '')

/** The page that the user is at, or is going to. */
export const wantedPage = (): string => pageOf(destination())

/** Next.js takes the app's own change of the history for a navigation to the page that is there, which ends any other. */
export function cancelNavigation(): void {
  // By this field, Next.js knows its own changes.
  if (isNavigating()) history.replaceState({ ...history.state, __NA: undefined }, '', location.href)
}
