/**
 * If the request for a navigation's data fails, Next.js loads the address, even into an outage. So Belay sends that
 * request again, and answers Next.js only once the server has. A Server Action is a POST, and is left alone.
 */
import {
  closeIfNeedless,
  deferred,
  emit,
  failedEvent,
  hasTypedSince,
  heal,
  mayWait,
  noop,
  recoveredEvent,
  reloadForUser,
  retryLoop,
  sharedCheck,
  showNotice,
  waitForSite,
  type FailedTry,
  type RecoveryOptions,
  type Tries,
} from '../../../react/src/plugin/forNext'
import { cancelNavigation, destination, isNavigating, nextNavigation, wantedPage } from './navigation'
import { notePrefetch } from './prefetches'

/** What a host answers while the server behind it restarts. */
const OUTAGE_STATUSES = [502, 503, 504]

/** Each press of a link makes a request of its own. While they wait for one page, only one of them asks the server. */
const tryOneOf = sharedCheck((_page: string, tryQuietly: () => Promise<boolean>) => tryQuietly())

/** With `experimental.useOffline`, Next.js retries after a network error by itself. */
const isOutage = (error: unknown) =>
  error instanceof Response || (error instanceof TypeError && !process.env.__NEXT_USE_OFFLINE)

type Send = () => Promise<Response>

/** A request that has had all its tries. */
interface FailedRequest {
  startedAt: number
  page: string
  failure: FailedTry
  send: Send
}

/** Throws an answer which says that the site is down. */
async function sendOrThrow(send: Send) {
  const response = await send()
  if (OUTAGE_STATUSES.includes(response.status)) throw response
  return response
}

/** Keeps the user where they are, and offers to load the page that they wanted, until they go on or its data comes. */
function stayAndOffer(answer: Promise<Response>, { notice }: RecoveryOptions) {
  const url = destination()
  const route = { isWaiting: () => true, destination: () => ({ url }) }
  let isNeedless = false
  cancelNavigation()
  showNotice({ isOutdated: false, reload: () => reloadForUser({ route }) }, notice, () => isNeedless)
  Promise.race([answer, nextNavigation()]).then(() => {
    isNeedless = true
    closeIfNeedless()
  })
}

/** Resolves only to a good answer, since any other would make Next.js load the address. */
async function outlastOutage({ startedAt, page, failure, send }: FailedRequest, options: RecoveryOptions) {
  const [answer, setAnswer] = deferred<Response>()
  let isAnswered = false
  const isWaiting = () => wantedPage() === page

  async function tryQuietly() {
    const response = !isAnswered && (await sendOrThrow(send).catch(noop))
    if (response) setAnswer(response)
    return (isAnswered ||= !!response)
  }

  async function tryAtEachVisit() {
    while (!isAnswered) {
      await nextNavigation()
      if (isWaiting()) tryQuietly()
    }
  }

  // The old page is about to go, so the navigation ends if the user types in it.
  const isOver = () => !isWaiting() || (isNavigating() && hasTypedSince(startedAt))
  const isBack = async (order: number) => (await tryOneOf(order, page, tryQuietly)) && tryQuietly()
  if (await waitForSite({ startedAt, isWaiting, isOver }, options, isBack)) return answer

  if (isWaiting()) {
    emit({ ...failedEvent(failure), verdict: 'down' })
    stayAndOffer(answer, options)
  }
  // The page may be on screen without this data. Or Next.js may wait for this very request at the next visit.
  tryAtEachVisit()
  return answer.finally(heal(async () => !isWaiting() || !(await tryQuietly())))
}

async function fetchData(url: URL, send: Send, options: RecoveryOptions): Promise<Response> {
  const startedAt = Date.now()
  const page = wantedPage()
  const tries: Tries<Response> = {
    tryImport: (accept) => sendOrThrow(send).then(accept),
    describe: (error, attempt) => ({ error, attempt, file: url.href, files: [], askHost: async () => [] }),
  }
  const load = { options: { ...options, retryIf: isOutage } }
  const { arrival, failure, givenUp } = await retryLoop(tries, load, (response) => response)
  if (!failure) return arrival

  const { error } = failure
  if (givenUp && !isOutage(error)) throw error
  if (givenUp && !mayWait(options)) {
    emit({ ...failedEvent(failure), verdict: 'down' })
    return error instanceof Response ? error : Promise.reject(error)
  }
  const response = await (givenUp ? outlastOutage({ startedAt, page, failure, send }, options) : arrival)
  emit(recoveredEvent(failure, failure.attempt))
  return response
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
