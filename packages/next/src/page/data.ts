/**
 * If the request for a navigation's data fails, Next.js loads the address, even into an outage. So Belay sends that
 * request again, and answers Next.js only once the server has. A Server Action is a POST, and is left alone.
 */
import {
  askForPage,
  closeIfNeedless,
  deferred,
  emit,
  failedEvent,
  getTab,
  hasTypedSince,
  hasUnsavedWork,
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
  /** It is not that of a `router.refresh()`. */
  isOfNavigation: boolean
  failure: FailedTry
  send: Send
}

/** Throws an answer which says that the site is down. */
async function sendOrThrow(send: Send) {
  const response = await send()
  if (OUTAGE_STATUSES.includes(response.status)) throw response
  return response
}

/** A CDN may have a page's HTML while the server behind it, which has the data, is down. */
async function doesPageLoad() {
  const response = await askForPage(destination().href, 'follow')
  response?.body?.cancel().catch(noop)
  return !!response?.ok
}

/** This errs on the safe side, and so needs no judge. Any control that the user has used counts. */
function mayLoseWork() {
  const { controls, writes } = getTab().activity!
  return hasUnsavedWork() || controls.size > 0 || writes > 0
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

/** Resolves to the data, or to nothing if Next.js should hear of the failure and load the address. */
async function afterLastTry(request: FailedRequest, options: RecoveryOptions) {
  if (!mayWait(options)) return undefined
  const { page, isOfNavigation, send } = request
  const mayLoadAddress = () => isOfNavigation && wantedPage() === page && !mayLoseWork()
  if (mayLoadAddress() && (await doesPageLoad())) {
    // The whole site may have come back only now.
    const response = await sendOrThrow(send).catch(() => undefined)
    if (response || mayLoadAddress()) return response
  }
  return outlastOutage(request, options)
}

async function fetchData(url: URL, send: Send, options: RecoveryOptions): Promise<Response> {
  const request = { startedAt: Date.now(), page: wantedPage(), isOfNavigation: isNavigating(), send }
  const tries: Tries<Response> = {
    tryImport: (accept) => sendOrThrow(send).then(accept),
    describe: (error, attempt) => ({ error, attempt, file: url.href, files: [], askHost: async () => [] }),
  }
  const load = { options: { ...options, retryIf: isOutage } }
  const { arrival, failure, givenUp } = await retryLoop(tries, load, (response) => response)
  if (!failure) return arrival

  const { error } = failure
  if (givenUp && !isOutage(error)) throw error
  const response = await (givenUp ? afterLastTry({ ...request, failure }, options) : arrival)
  emit(response ? recoveredEvent(failure, failure.attempt) : { ...failedEvent(failure), verdict: 'down' })
  return response ?? (error instanceof Response ? error : Promise.reject(error))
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
