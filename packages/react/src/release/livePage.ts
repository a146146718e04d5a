import { DEADLINE, stateOf, withoutHash } from '../chunks/request'
import { within } from '../internal/timers'
import { mayAnswerPost, startPageOf } from './html'
import { askForPage, isGone } from './probe'
import { filesOfFirstPage, folderOf, ownOf, scriptsIn, scriptsOnPage, stemOf } from './scripts'
import { pageTiming } from './timings'

/** What the page's address returns now. */
export type LivePage =
  | { kind: 'down' | 'redirected'; status?: number }
  /** A page that is not the app, with a status of success: a maintenance page, a portal or a login. */
  | { kind: 'foreign'; status?: number }
  /** `scripts` are the app's own that it names, and `newScripts` those of them that this tab does not have. */
  | { kind: 'app'; scripts: string[]; newScripts: string[]; isUnproved?: boolean }

/** With no script to know the app by, any page has to count as the app. */
export const ANY_PAGE: LivePage = { kind: 'app', scripts: [], newScripts: [] }

/** Picks the app's scripts from those that a page names. `own` are this tab's, and `entries` the live release's. */
async function appScriptsOf(named: string[], own: string[], entries: string[]) {
  const stems = own.map(stemOf)
  const successors = named.filter((script) => entries.includes(script) || stems.includes(stemOf(script)))
  // The app may have moved to another host or folder. If not, a namesake elsewhere is a third party's.
  if (successors.length) return ownOf(successors).length ? ownOf(successors) : successors
  // This is a renamed entry or another page of the same build. Only in the first case is this tab's entry gone.
  const neighbours = named.filter((script) => folderOf(script) === folderOf(own[0]!))
  return neighbours.length && (await isGone(own[0]!)) ? neighbours : []
}

async function lookAt(address: string, redirect: RequestRedirect, entries: string[]): Promise<LivePage> {
  const response = await askForPage(address, redirect)
  if (!response || stateOf(response) === 'down') return { kind: 'down' }
  if (response.type === 'opaqueredirect') return { kind: 'redirected' }

  const onPage = scriptsOnPage()
  const own = ownOf(onPage)
  if (!own.length) return ANY_PAGE
  const named = await within(DEADLINE, response.text().then(scriptsIn))
  if (!named) return { kind: 'down' }
  const scripts = await appScriptsOf(named, own, entries)
  if (!scripts.length) return { kind: response.ok ? 'foreign' : 'down', status: response.status }
  const known = [...onPage, ...filesOfFirstPage()]
  return { kind: 'app', scripts, newScripts: scripts.filter((script) => !known.includes(script)) }
}

/** Some hosts give the app to a navigation alone. That is proved only for the path from which a GET has loaded this tab. */
async function lookAtStartPage(address: string, loadedFrom: string, entries: string[]): Promise<LivePage> {
  const start = await lookAt(startPageOf(ownOf(scriptsOnPage())[0]!), 'follow', entries)
  const isUnproved = new URL(loadedFrom).pathname !== new URL(address).pathname || mayAnswerPost()
  return start.kind === 'app' ? { ...start, isUnproved } : { kind: 'down' }
}

/** Asks for a page of the app. That may use up a single-use link or renew a login, so it is a last resort. */
export async function lookAtLivePage(
  redirect: RequestRedirect,
  entries: string[] = [],
  address = location.href,
): Promise<LivePage> {
  const live = await lookAt(address, redirect, entries)
  const loadedFrom = pageTiming()?.name ?? address
  if (live.kind === 'down' && live.status === 404) return lookAtStartPage(address, loadedFrom, entries)
  const isPartlyNew =
    live.kind === 'app' && live.newScripts.length > 0 && live.newScripts.length < live.scripts.length
  if (!isPartlyNew || entries.length || withoutHash(loadedFrom) === withoutHash(address)) return live
  // A server names other scripts for each page, so only the page that this tab was given can be compared.
  const first = await lookAt(loadedFrom, 'follow', entries)
  return first.kind === 'app' && first.newScripts.length ? live : { ...live, newScripts: [] }
}
