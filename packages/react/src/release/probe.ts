/** The requests by which Belay finds out what state a site is in. None rejects. */
import { whenRemoved } from '../chunks/links'
import { ask, DEADLINE, mayHostBeUp, stateOf } from '../chunks/request'
import { within } from '../internal/timers'
import { hasWorker } from '../tab/serviceWorker'

/** An address that no cache and no service worker has an answer for. */
export const uncached = (url: string): string =>
  url.replace(/(\?)|(?=#)|$/, (query) => `?belay=${Date.now()}${query && '&'}`)

/** Many hosts serve an app's deep links only to those who ask for HTML. */
export const askForPage = (address: string, redirect: RequestRedirect): Promise<Response | undefined> =>
  ask(hasWorker() ? uncached(address) : address, {
    cache: 'no-store',
    redirect,
    headers: { accept: 'text/html' },
  })

/**
 * Whether a script arrives by a preload, which does not run it. A link is not wrapped by a monitor, sends the cookies
 * that an asset host may want, and needs neither CORS headers nor a place in `connect-src`. A link that somebody removes
 * proves no failure, and counts as loaded.
 */
export function loadsByLink(attributes: Partial<HTMLLinkElement>): Promise<boolean> {
  const nonce = document.querySelector<HTMLElement>('script[nonce]')?.nonce ?? ''
  const link = Object.assign(
    document.createElement('link'),
    { rel: 'preload', as: 'script', nonce },
    attributes,
  )
  return new Promise<boolean>((resolve) => {
    link.onload = link.onerror = (event) => resolve((event as Event).type === 'load')
    document.head.append(link)
    whenRemoved(link, () => resolve(true))
  }).finally(() => link.remove())
}

/** What the host has of a script now, whatever the cache says. */
async function scriptStateOf(url: string) {
  const state = stateOf(await ask(url, { cache: 'no-cache' }))
  if (state !== 'blocked' && state !== 'refused') return state
  // Firefox tells a link that it has loaded even when the host is down.
  if (state === 'blocked' && !(await mayHostBeUp(url))) return 'down'
  // Under a URL of its own, so that no engine keeps a failure for the real one.
  return (await within(DEADLINE, loadsByLink({ href: uncached(url) }))) ? 'there' : 'gone'
}

export const isGone = async (script: string): Promise<boolean> => (await scriptStateOf(script)) === 'gone'

export const allLoad = async (scripts: string[]): Promise<boolean> =>
  (await Promise.all(scripts.map(scriptStateOf))).every((state) => state === 'there')
