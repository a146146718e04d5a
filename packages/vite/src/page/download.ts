/** Puts one file in the browser's cache, with retries. */
import type { DownloadError, Settings } from '../../../react/src/vite/seam'
import { loadsWithoutFetch } from './rehearsal'
import { isRefusal, request } from './request'

/** `refused` may be a fault of the `fetch` alone. `denied` is the same, with a status that some hosts give for a missing file. */
type Outcome = 'arrived' | 'gone' | 'failed' | 'refused' | 'denied'

const downloads = /* @__PURE__ */ new Map<string, Promise<void>>()
const failedUrls = /* @__PURE__ */ new Set<string>()
/** Hosts that serve imports and no `fetch`. Their files are imported as without the plugin. */
const unfetchableOrigins = /* @__PURE__ */ new Set<string>()

function outcomeOf(response: Response): Outcome {
  // Many hosts answer for a missing file with the app's HTML.
  if (response.ok) return /html/.test(`${response.headers.get('content-type')}`) ? 'gone' : 'arrived'
  if (isRefusal(response)) return [401, 403].includes(response.status) ? 'denied' : 'refused'
  return [404, 410].includes(response.status) ? 'gone' : 'failed'
}

/** Drops the request after `timeout` milliseconds of silence. */
async function fetchOnce(url: string, timeout: number): Promise<Outcome> {
  const controller = new AbortController()
  let timer: ReturnType<typeof setTimeout> | undefined
  let reader: ReadableStreamDefaultReader | undefined
  function restartClock() {
    clearTimeout(timer)
    timer = setTimeout(() => controller.abort(), timeout)
  }
  try {
    restartClock()
    // After a failure the cache may hold it, as with a 404 that was served as immutable.
    const cache = failedUrls.has(url) ? 'reload' : 'default'
    const response = await request(url, { signal: controller.signal, cache })
    const outcome = outcomeOf(response)
    if (outcome !== 'arrived') return outcome
    reader = response.body!.getReader()
    do restartClock()
    while (!(await reader.read()).done)
    return outcome
  } catch {
    return reader || controller.signal.aborted ? 'failed' : 'refused'
  } finally {
    clearTimeout(timer)
    controller.abort()
  }
}

async function tryOnce(url: string, timeout: number) {
  const outcome = await fetchOnce(url, timeout)
  if (outcome === 'arrived') return
  failedUrls.add(url)
  if ((outcome === 'refused' || outcome === 'denied') && (await loadsWithoutFetch(url, timeout))) {
    // A second fetch tells a fault of its own from an outage that has just ended.
    if ((await fetchOnce(url, timeout)) === outcome) unfetchableOrigins.add(new URL(url).origin)
    return
  }
  downloads.delete(url)
  const isGone = outcome === 'gone' || outcome === 'denied'
  // Some routers reload the page for the browsers' own wording. So only a file that is gone gets that wording.
  const message = isGone ? 'Failed to fetch dynamically imported module: ' : 'Failed to load chunk '
  throw Object.assign(new TypeError(message + url), { request: url, isGone }) satisfies DownloadError
}

const isOnPage = (url: string) =>
  [
    ...document.querySelectorAll<HTMLScriptElement & HTMLLinkElement>(
      'script,[rel=modulepreload],[rel=stylesheet]',
    ),
  ].some(({ src, href }) => (src || href) === url)

/** 200 ms, tripling, give or take a quarter, and at most 10 s. */
const defaultBackoff = (failures: number) =>
  Math.min(200 * 3 ** (failures - 1) * (0.75 + Math.random() / 2), 10_000)

export async function download(url: string, { attempts, backoff, timeout }: Settings): Promise<void> {
  if (!url.startsWith('http') || unfetchableOrigins.has(new URL(url).origin) || isOnPage(url)) return
  for (let attempt = 1; ; attempt++) {
    try {
      if (!downloads.has(url)) downloads.set(url, tryOnce(url, timeout))
      return await downloads.get(url)
    } catch (error) {
      if (attempt >= attempts) throw Object.assign(error as DownloadError, { attempts })
      await new Promise((resolve) => setTimeout(resolve, backoff ?? defaultBackoff(attempt)))
    }
  }
}
