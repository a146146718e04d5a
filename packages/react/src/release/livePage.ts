import { within } from '../internal/timers'
import { ask, DEADLINE, isOutage, unseen } from './probe'
import { ownOf, scriptsIn, scriptsOnPage, stemOf } from './scripts'
import { hasWorker } from './serviceWorker'

/** What the page's address gives now. A foreign page is the host's own, a portal's or a login's. */
export type LivePage =
  | { kind: 'down' | 'redirected' }
  | { kind: 'foreign'; isOk: boolean }
  /** `scripts` are the app's own that it names, and `unknown` those of them that this page does not have. */
  | { kind: 'app'; scripts: string[]; unknown: string[] }

/** Any page may be the app, for one that names no script. */
export const INSCRUTABLE: LivePage = { kind: 'app', scripts: [], unknown: [] }

async function lookAt(address: string, redirect: RequestRedirect): Promise<LivePage> {
  const url = hasWorker() ? unseen(address) : address
  // Many hosts serve an app's deep links only to those who ask for HTML.
  const response = await ask(url, { cache: 'no-store', redirect, headers: { accept: 'text/html' } })
  if (!response || isOutage(response)) return { kind: 'down' }
  if (response.type === 'opaqueredirect') return { kind: 'redirected' }

  const onPage = scriptsOnPage()
  const stems = ownOf(onPage).map(stemOf)
  if (!stems.length) return INSCRUTABLE
  const named = await within(DEADLINE, response.text().then(scriptsIn))
  if (!named) return { kind: 'down' }
  const kin = named.filter((script) => stems.includes(stemOf(script)))
  // The app may have moved to another host or folder. If not, a namesake elsewhere is a third party's.
  const beside = ownOf(kin)
  const scripts = beside.length ? beside : kin
  return scripts.length
    ? { kind: 'app', scripts, unknown: scripts.filter((script) => !onPage.includes(script)) }
    : { kind: 'foreign', isOk: response.ok }
}

const withoutHash = (url: string) => url.split('#')[0]!

export async function lookAtLivePage(redirect: RequestRedirect): Promise<LivePage> {
  const address = location.href
  const live = await lookAt(address, redirect)
  const loadedFrom = performance.getEntriesByType?.('navigation')[0]?.name ?? address
  const isInDoubt = live.kind === 'app' && live.unknown.length && live.unknown.length < live.scripts.length
  if (!isInDoubt || withoutHash(loadedFrom) === withoutHash(address)) return live
  // A server names other scripts for each page, so only the one that this tab was given can be compared.
  const first = await lookAt(loadedFrom, 'follow')
  return first.kind === 'app' && first.unknown.length ? live : { ...live, unknown: [] }
}
