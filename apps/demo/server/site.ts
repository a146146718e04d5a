import { readFile } from 'node:fs/promises'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { lookup } from 'mrmime'
import { forecast, huts, photo, routes } from './content'
import type { Lab } from './lab'

interface Answer {
  status: number
  type?: string
  body?: string | Buffer
}

const OUTAGE_PAGE = `<!doctype html><html lang="en"><title>Outage</title><h1>The server is down</h1>
<p>A reload in an outage loses the app, which is why Belay asks the server first.</p>
<form method="post" action="/lab/restore"><button>Bring the server back</button></form>`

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

/** The app's server, which carries out the lab's faults. `undefined` is no answer at all. */
async function answer(url: URL, lab: Lab, folder: string): Promise<Answer | undefined> {
  const path = url.pathname
  const { network } = lab.state.faults
  if (!/^\/(assets|api|photos)\//.test(path)) {
    return network === 'down'
      ? { status: 503, type: 'text/html', body: OUTAGE_PAGE }
      : file(folder, 'index.html')
  }
  if (network === 'down') return undefined

  // No library can save a page whose first script does not arrive, so those files are spared.
  const isSpared = network === 'good' || `${(await file(folder, 'index.html')).body}`.includes(path)
  if (network === 'slow' && !isSpared) await sleep(1500)
  if (network === 'flaky' && !isSpared && path.startsWith('/assets/') && !lab.dropped.has(path)) {
    lab.dropped.add(path)
    return { status: 503 }
  }
  if (path.startsWith('/api/')) return api(url, lab)
  const seed = /^\/photos\/(\d+)\.svg$/.exec(path)?.[1]
  return seed ? { status: 200, type: 'image/svg+xml', body: photo(Number(seed)) } : file(folder, path)
}

export async function serveSite(
  url: URL,
  request: IncomingMessage,
  response: ServerResponse,
  lab: Lab,
  folder: string,
) {
  const result = await answer(url, lab, folder)
  const what = request.method === 'HEAD' ? 'Is the server there?' : url.pathname
  lab.note(result?.status === 200 ? 'request' : 'failed', `${what} → ${result?.status ?? 'no answer'}`)
  if (!result) return void response.destroy()
  // Nothing is cached, so that each story can be played again.
  response
    .writeHead(result.status, { 'content-type': result.type ?? 'text/plain', 'cache-control': 'no-store' })
    .end(result.body)
}
