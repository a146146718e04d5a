/** What follows when the request for a navigation's data has had all its tries: a page load, or a wait for the site. */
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
  reloadForUser,
  sharedCheck,
  showNotice,
  waitForSite,
  type FailedTry,
  type RecoveryOptions,
} from '../../../react/src/plugin/forNext'
import { cancelNavigation, destination, isNavigating, nextNavigation, wantedPage } from './navigation'

/** Each press of a link makes a request of its own. While they wait for one page, only one of them asks the server. */
const tryOneOf = sharedCheck((_page: string, tryQuietly: () => Promise<boolean>) => tryQuietly())

/** A request that has had all its tries. */
interface FailedRequest {
  startedAt: number
  page: string
  /** A link or the router has asked for another page. It is false for a `router.refresh()`, which never loads a page. */
  isOfNavigation: boolean
  failure: FailedTry
  /** Sends the request again, and rejects if the site is still down. */
  send(): Promise<Response>
}

/** A CDN may have a page's HTML while the server behind it, which has the data, is down. */
async function doesPageLoad() {
  const response = await askForPage(destination().href, 'follow')
  response?.body?.cancel().catch(noop)
  return !!response?.ok
}

/** Whether a page load might cost the user something. The judge may be out of reach, so any used control counts. */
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
    const response = !isAnswered && (await send().catch(noop))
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

/** Resolves to the data, or to `load-page` if Next.js should hear of the failure, at which it loads the address. */
export async function afterLastTry(
  request: FailedRequest,
  options: RecoveryOptions,
): Promise<Response | 'load-page'> {
  if (!mayWait(options)) return 'load-page'
  const { page, isOfNavigation, send } = request
  const mayLoadAddress = () => isOfNavigation && wantedPage() === page && !mayLoseWork()
  if (mayLoadAddress() && (await doesPageLoad())) {
    // The whole site may have come back only now.
    const response = await send().catch(noop)
    if (response) return response
    if (mayLoadAddress()) return 'load-page'
  }
  return outlastOutage(request, options)
}
