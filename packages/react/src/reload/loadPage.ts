/** The only file that loads a page. A lint rule keeps any other from doing so. */
import { orForbidden } from '../chunks/request'
import { callSafely } from '../internal/callSafely'
import { listen } from '../internal/environment'
import { getTab } from '../internal/tab'
import { tryTo } from '../internal/tryTo'
import { askForPage } from '../release/probe'
import { activate, installNewWorker } from '../tab/serviceWorker'
import type { RecoveryOptions } from './options'

/** The page may be the answer to a POST, which a reload would send again. A replaced history entry has forgotten that. */
export function reloadWithGet(): void {
  // WebKit throws if the app has called this very often of late. The entry has then been replaced already.
  tryTo(() => history.replaceState(history.state, ''))
  location.reload()
}

/** The address that `loadPage` would load. React Native has none. */
export const addressToLoad = ({ route }: RecoveryOptions): string | undefined =>
  route?.destination?.().url.href ?? globalThis.location?.href

export function loadPage(
  { reload, route }: RecoveryOptions,
  timerOfDelay?: ReturnType<typeof setTimeout>,
): void {
  if (reload && timerOfDelay) return callSafely(reload, timerOfDelay)
  if (reload) {
    const timer = setTimeout(() => reload(timer))
    return
  }
  getTab().isReloading = true
  const { url, entry = null } = route?.destination?.() ?? {}
  if (url && url.href !== location.href) {
    // If Back brings this page out of the back/forward cache, its router is still on the way to `url`.
    listen('pageshow', (event) => (event as PageTransitionEvent).persisted && route?.cancel?.())
    // `assign` takes no state, and for another hash alone it would load nothing.
    if (!entry && (url.pathname !== location.pathname || url.search !== location.search))
      return location.assign(url)
    history.pushState(entry, '', url)
  }
  reloadWithGet()
}

/** Any answer below 500 will do, since a page load may be what clears a bot check or renews a login. */
export async function answersAtAll(address = globalThis.location?.href): Promise<boolean> {
  // React Native, a page from a file, and Jest's jsdom have nobody to ask.
  if (!address?.startsWith('http') || typeof fetch !== 'function') return true
  const response = await orForbidden(() => askForPage(address, 'manual'))
  return response === 'forbidden' || (!!response && response.status < 500)
}

/** Nothing holds a reload that the user asks for. It resolves to `false` if the server cannot be reached, and the app stays. */
export async function reloadForUser(options: RecoveryOptions = {}): Promise<boolean> {
  const { worker } = await installNewWorker()
  if (!(await answersAtAll(addressToLoad(options)))) return false
  if (worker) await activate(worker)
  loadPage(options)
  return true
}
