/** How Belay asks a host, and what it makes of the answer. Nothing here rejects. */
import { after } from '../internal/timers'
import { tryTo } from '../internal/tryTo'

/** How long a server may take to begin its answer, once something has failed. */
export const DEADLINE = 5000

export const withoutHash = (url: string): string => url.split('#')[0]!

/** An import sends the cookies that the page's script does. */
export const hasCookiesFor = (url: string): boolean =>
  !!globalThis.document?.querySelector(
    `[crossorigin=use-credentials][src^="${new URL(url, location.href).origin}/"]`,
  )

/**
 * On HTTP/1.1, a request waits in the browser's queue behind the earlier ones to its host. So its time starts anew
 * whenever one of those ends. Returns a cancel function.
 */
function startDeadline(url: string, onTimeout: () => void) {
  const askedAt = performance.now()
  let stopClock = after(DEADLINE, onTimeout)

  function onTimings(list: PerformanceObserverEntryList) {
    const { origin } = new URL(url, location.href)
    if (!list.getEntries().some(({ name, startTime }) => startTime <= askedAt && name.startsWith(origin)))
      return
    stopClock()
    stopClock = after(DEADLINE, onTimeout)
  }

  // Jest's jsdom has no observer.
  const observer = tryTo(() => new PerformanceObserver(onTimings))
  observer?.observe({ entryTypes: ['resource'] })
  return () => {
    stopClock()
    observer?.disconnect()
  }
}

/** An answer's head, if it comes in time. A caller that passes a `signal` keeps the clock itself. */
export async function ask(url: string, init: RequestInit): Promise<Response | undefined> {
  const controller = new AbortController()
  const stopClock = startDeadline(url, () => controller.abort())
  try {
    const credentials = hasCookiesFor(url) ? 'include' : 'same-origin'
    // Without `keepalive`, Firefox queues the request behind a stylesheet that has stalled.
    return await fetch(url, { credentials, keepalive: true, signal: controller.signal, ...init })
  } catch {
    return undefined
  } finally {
    stopClock()
  }
}

/**
 * `blocked` is no answer that may be read, and `refused` is one about who asks. Neither says anything of the file,
 * since a `fetch` is not the request that an import makes.
 */
export type FileState = 'there' | 'gone' | 'down' | 'refused' | 'blocked'

export function stateOf(response: Response | undefined): FileState {
  if (!response) return 'blocked'
  const { ok, status, headers } = response
  // Many hosts answer for a missing file with the app's HTML.
  if (ok) return /html/.test(`${headers?.get('content-type')}`) ? 'gone' : 'there'
  if (status >= 500 || status === 429 || status === 408) return 'down'
  return [400, 401, 403, 406].includes(status) ? 'refused' : 'gone'
}
