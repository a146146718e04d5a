import { randomUUID } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { lookup } from 'mrmime'
import { modeOf, type Mode } from '../protocol'
import { forecast, huts, photo, routes } from './content'
import type { Lab } from './lab'

interface Answer {
  status: number
  type?: string
  body?: string | Buffer
  isCached?: boolean
}

type Outcome = Answer | 'no answer' | 'stalls'

const outagePage = ({
  search,
}: Mode) => `<!doctype html><html lang="en"><title>Outage</title><h1>The server is down</h1>
<p>A reload in an outage loses the app, which is why Belay asks the server first.</p>
<form method="post" action="/lab/restore${search}"><button>Bring the server back</button></form>`

function api({ pathname, searchParams }: URL, { state: { faults } }: Lab): Answer {
  if (faults.isApiFailing) return { status: 500 }
  const start = Number(searchParams.get('from'))
  const answers: Record<string, unknown> = {
    '/api/forecast': faults.isWidgetCrashing ? { days: null } : forecast,
    '/api/routes': routes,
    '/api/huts': huts.slice(start, start + 3),
    '/api/season': { opens: 'June', closes: 'October', climbers: 37 },
    '/api/ascents': { isSaved: true },
  }
  return pathname in answers
    ? { status: 200, type: 'application/json', body: JSON.stringify(answers[pathname]) }
    : { status: 404 }
}

async function file(folder: string, path: string): Promise<Answer> {
  const body = await readFile(join(folder, path)).catch(() => undefined)
  return body ? { status: 200, type: lookup(path), body } : { status: 404 }
}

const isReleaseFile = ({ pathname }: URL) => pathname.endsWith('/belay-release.json')
const isPage = (url: URL) => !/\/(assets|api|photos)\//.test(url.pathname) && !isReleaseFile(url)

/** The faults that hit a chunk. The flaky and the stalled network fail each one once for each page load. */
function chunkFault(path: string, { state, dropped }: Lab): Outcome | undefined {
  const { network } = state.faults
  // A blocker goes by a file's name, and here it dislikes those of the app's own chunks.
  if (network === 'blocked' && !path.includes('belay-judge')) return 'no answer'
  if ((network !== 'flaky' && network !== 'stalled') || dropped.has(path)) return undefined
  dropped.add(path)
  return network === 'flaky' ? { status: 503 } : 'stalls'
}

/** The app's server, which carries out the lab's faults. */
async function answer(url: URL, lab: Lab, folder: string): Promise<Outcome> {
  const path = url.pathname
  const { network, isEntryFailing } = lab.state.faults
  const page = `${modeOf(url).folder}index.html`
  if (isPage(url))
    return network === 'down'
      ? { status: 503, type: 'text/html', body: outagePage(modeOf(url)) }
      : file(folder, page)
  if (network === 'down') return 'no answer'
  if (isReleaseFile(url)) return file(folder, path)

  // The entry has a fault of its own, so that the panel stays within reach on a bad network.
  if (`${(await file(folder, page)).body}`.includes(path)) {
    if (!isEntryFailing || !/index-.*js$/.test(path)) return file(folder, path)
    lab.setFaults({ isEntryFailing: false })
    return { status: 503 }
  }
  if (network === 'slow') await sleep(1500)
  if (path.startsWith('/api/')) return api(url, lab)
  const seed = /^\/photos\/(\d+)\.svg$/.exec(path)?.[1]
  if (seed) return { status: 200, type: 'image/svg+xml', body: photo(Number(seed)) }
  return chunkFault(path, lab) ?? { ...(await file(folder, path)), isCached: true }
}

export async function serveSite(
  url: URL,
  request: IncomingMessage,
  response: ServerResponse,
  lab: Lab,
  folder: string,
) {
  const isPageLoad = isPage(url) && request.headers['sec-fetch-mode'] === 'navigate'
  if (isPageLoad) lab.dropped.clear()
  const outcome = await answer(url, lab, folder)
  const status = typeof outcome === 'string' ? outcome : outcome.status
  // Belay's checks for a release would fill the timeline, which has its events instead.
  const isCheck = isReleaseFile(url) || (isPage(url) && !isPageLoad)
  if (!isCheck) lab.noteRequest(url.pathname, status)
  if (outcome === 'no answer') response.destroy()
  if (outcome === 'stalls') {
    while (lab.state.faults.network === 'stalled' && !response.destroyed) await sleep(100)
    if (!response.destroyed) await serveSite(url, request, response, lab, folder)
  }
  if (typeof outcome === 'string') return
  // The import that follows a retry's fetch takes the file from the cache. The next page load has another cookie, so
  // it asks the server again, and meets the fault again.
  if (isPageLoad) response.setHeader('set-cookie', `page-load=${randomUUID()}; path=/; samesite=lax`)
  if (outcome.isCached) response.setHeader('vary', 'cookie')
  const caching = outcome.isCached && status === 200 ? 'max-age=4' : 'no-store'
  response
    .writeHead(outcome.status, { 'content-type': outcome.type ?? 'text/plain', 'cache-control': caching })
    .end(outcome.body)
}
