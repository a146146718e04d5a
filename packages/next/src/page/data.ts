/**
 * If the request for a navigation's data fails, Next.js loads the address, even into an outage. So Belay sends that
 * request again, and answers Next.js only once the server has. A Server Action is a POST, and is left alone.
 */
import {
  emit,
  failedEvent,
  recoveredEvent,
  retryLoop,
  type RecoveryOptions,
  type Tries,
} from '../../../react/src/plugin/forNext'
import { afterLastTry } from './dataOutage'
import { isNavigating, wantedPage } from './navigation'
import { notePrefetch } from './prefetches'

/** What a host answers while the server behind it restarts. */
const OUTAGE_STATUSES = [502, 503, 504]

/** With `experimental.useOffline`, Next.js retries after a network error by itself. */
const isOutage = (error: unknown) =>
  error instanceof Response || (error instanceof TypeError && !process.env.__NEXT_USE_OFFLINE)

type Send = () => Promise<Response>

/** Throws an answer which says that the site is down. */
async function sendOrThrow(send: Send) {
  const response = await send()
  if (OUTAGE_STATUSES.includes(response.status)) throw response
  return response
}

async function fetchData(url: URL, send: Send, options: RecoveryOptions): Promise<Response> {
  const request = {
    startedAt: Date.now(),
    page: wantedPage(),
    isOfNavigation: isNavigating(),
    send: () => sendOrThrow(send),
  }
  const tries: Tries<Response> = {
    tryImport: (accept) => request.send().then(accept),
    describe: (error, attempt) => ({ error, attempt, file: url.href, files: [], askHost: async () => [] }),
  }
  const load = { options: { ...options, retryIf: isOutage } }
  const { arrival, failure, givenUp } = await retryLoop(tries, load, (response) => response)
  if (!failure) return arrival

  const { error } = failure
  if (givenUp && !isOutage(error)) throw error
  const outcome = await (givenUp ? afterLastTry({ ...request, failure }, options) : arrival)
  if (outcome !== 'load-page') {
    emit(recoveredEvent(failure, failure.attempt))
    return outcome
  }
  emit({ ...failedEvent(failure), verdict: 'down' })
  // Next.js gets what it would have got without Belay.
  if (error instanceof Response) return error
  throw error
}

export function protectData(options: RecoveryOptions): void {
  globalThis.fetch = new Proxy(fetch, {
    apply(original, self, args: Parameters<typeof fetch>) {
      const send: Send = () => Reflect.apply(original, self, args)
      const [url, init] = args
      if (!(url instanceof URL) || !url.searchParams.has('_rsc') || init?.method) return send()
      // A link with `prefetch={true}` sends no header that says so.
      const isPrefetch = init?.priority === 'low' || new Headers(init?.headers).has('next-router-prefetch')
      if (!isPrefetch) return fetchData(url, send, options)
      return send().then((response) => {
        notePrefetch(url, response)
        return response
      })
    },
  })
}
