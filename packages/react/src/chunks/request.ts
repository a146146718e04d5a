/** How Belay asks a host, and what it makes of the answer. Nothing here rejects. */
import { listen } from '../internal/environment'
import { after, deferred, sleep } from '../internal/timers'
import { tryTo } from '../internal/tryTo'
import { isFirefox } from './engines'

/** How long a server may take to begin its answer, once something has failed. */
export const DEADLINE = 5000

export const withoutHash = (url: string): string => url.split('#')[0]!

/** An import sends the cookies that the page's script does. */
export const hasCookiesFor = (url: string): boolean =>
  !!globalThis.document?.querySelector(
    `[crossorigin=use-credentials][src^="${new URL(url, location.href).origin}/"]`,
  )

/**
 * The value of a request, or `undefined` if it takes too long. On HTTP/1.1, a request waits in the browser's queue
 * behind the earlier ones. So its time starts anew whenever one of those ends.
 */
export function withinDeadline<Value>(request: Promise<Value>): Promise<Value | undefined> {
  const askedAt = performance.now()
  const [timeout, giveUp] = deferred<undefined>()
  const startClock = () => after(DEADLINE, () => giveUp(undefined))
  let stopClock = startClock()

  function onTimings(list: PerformanceObserverEntryList) {
    if (!list.getEntries().some(({ startTime }) => startTime <= askedAt)) return
    stopClock()
    stopClock = startClock()
  }

  // Jest's jsdom has no observer.
  const observer = tryTo(() => new PerformanceObserver(onTimings))
  observer?.observe({ entryTypes: ['resource'] })
  return Promise.race([request, timeout]).finally(() => {
    stopClock()
    observer?.disconnect()
  })
}

/** An answer's head, if it comes in time. A caller that passes a `signal` keeps the clock itself. */
export async function ask(url: string, init: RequestInit): Promise<Response | undefined> {
  const controller = new AbortController()
  try {
    const credentials = hasCookiesFor(url) ? 'include' : 'same-origin'
    // Without `keepalive`, Firefox queues the request behind a stylesheet that has stalled. With it, other engines do not
    // close a request that is aborted, and an import of the same file then waits behind it.
    const answer = fetch(url, { credentials, keepalive: isFirefox(), signal: controller.signal, ...init })
    const response = await (init.signal ? answer : withinDeadline(answer))
    if (!response) controller.abort()
    return response
  } catch {
    return undefined
  }
}

/** A request that a policy refuses may fail before the event comes that says why. */
export const VIOLATION_LAG = 100

/** A policy that only reports sends the same event, and has refused nothing. Returns a cancel function. */
export const onRefusal = (listener: (event: SecurityPolicyViolationEvent) => void): (() => void) =>
  listen('securitypolicyviolation', (event) => {
    const violation = event as SecurityPolicyViolationEvent
    if (violation.disposition !== 'report') listener(violation)
  })

/** Whether a request that got no answer was refused by a Content Security Policy. */
export async function orForbidden<Result>(request: () => Promise<Result>): Promise<Result | 'forbidden'> {
  let isForbidden = false
  const stopListening = onRefusal(
    ({ effectiveDirective }) => (isForbidden ||= effectiveDirective === 'connect-src'),
  )
  const result = await request()
  if (!result && !isForbidden) await sleep(VIOLATION_LAG)
  stopListening()
  return !result && isForbidden ? 'forbidden' : result
}

/** `false` only if a URL's host is known to give no answer, not even one that may not be read. */
export const mayHostBeUp = async (url: string): Promise<boolean> =>
  !!(await orForbidden(() => ask(url, { cache: 'no-store', mode: 'no-cors' })))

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
