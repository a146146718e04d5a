/** The requests by which Belay finds out what happened. None rejects. */
import { listen } from '../internal/environment'
import { after, sleep, within } from '../internal/timers'

/** How long a server may take to answer, and a page to leave. */
export const DEADLINE = 5000

type Fetch = (url: string, init: RequestInit) => Promise<Response>

/** An answer's head, if it comes in time. */
export async function ask(url: string, init: RequestInit, send?: Fetch): Promise<Response | undefined> {
  const controller = new AbortController()
  const stopClock = after(DEADLINE, () => controller.abort())
  try {
    // Without `keepalive`, Firefox queues the request behind a stylesheet that has stalled.
    return await (send ?? fetch)(url, { ...init, keepalive: true, signal: controller.signal })
  } catch {
    return undefined
  } finally {
    stopClock()
  }
}

/** An address that no cache and no service worker has an answer for. */
export const uncached = (url: string): string =>
  url.replace(/(\?)|(?=#)|$/, (query) => `?belay=${Date.now()}${query && '&'}`)

/** Many hosts answer for a missing file with the app's HTML. */
const hasFile = (response: Response): boolean =>
  response.ok && !/html/.test(`${response.headers.get('content-type')}`)

export const isOutage = ({ status }: Response): boolean => status >= 500 || status === 429 || status === 408

/** Any answer, even one that may not be read. */
export const answers = (url: string): Promise<unknown> => ask(url, { cache: 'no-store', mode: 'no-cors' })

export type FileState = 'there' | 'gone' | 'down' | 'blocked'

/** Asks for a file that has failed. That also replaces what the browser's cache has of it. */
export async function probeFile(url: string): Promise<FileState> {
  const response = await ask(url, { cache: 'reload' })
  // An answer that may not be read is most often a 404 with no CORS header.
  if (!response) return (await answers(url)) ? 'gone' : 'blocked'
  if (!hasFile(response)) return isOutage(response) ? 'down' : 'gone'
  await within(DEADLINE, response.blob())
  return 'there'
}

/** Unlike `fetch`, a link needs neither CORS headers nor a place in `connect-src`. */
function preloads(url: string) {
  const link = document.createElement('link')
  const nonce = document.querySelector<HTMLElement>('script[nonce]')?.nonce ?? ''
  const loading = new Promise((onload, onerror) =>
    document.head.append(
      Object.assign(link, { rel: 'preload', as: 'script', href: uncached(url), nonce, onload, onerror }),
    ),
  )
  return within(DEADLINE, loading).finally(() => link.remove())
}

/** Chromium may reject a refused `fetch` before it fires the event that says why. */
const VIOLATION_LAG = 100

/** Also returns whether a Content Security Policy refused a request meanwhile. */
export async function whileWatchingPolicy<Result>(
  work: () => Promise<Result>,
): Promise<{ result: Result; isForbidden: boolean }> {
  let isForbidden = false
  const stopListening = listen('securitypolicyviolation', () => (isForbidden = true))
  const result = await work()
  if (!result && !isForbidden) await sleep(VIOLATION_LAG)
  stopListening()
  return { result, isForbidden }
}

/** Whether the host has a script now, whatever the cache says. */
async function canLoad(url: string): Promise<boolean> {
  const { result, isForbidden } = await whileWatchingPolicy(async () => {
    const response = await ask(url, { cache: 'no-cache' })
    // A link also sends the cookies that an asset host may want.
    if (response && ![401, 403].includes(response.status)) return hasFile(response) ? 'fetched' : 'missing'
    return (await preloads(url)) ? 'preloaded' : 'missing'
  })
  // Firefox tells a link that it has loaded even when the host is down, so that needs a second sign.
  return result === 'fetched' || (result === 'preloaded' && (isForbidden || !!(await answers(url))))
}

export const allLoad = async (scripts: string[]): Promise<boolean> =>
  (await Promise.all(scripts.map(canLoad))).every(Boolean)
