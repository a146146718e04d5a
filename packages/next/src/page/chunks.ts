/** A failed script or stylesheet gets its tries, the wait in an outage and the judge, and only then does Next.js hear of it. */
import {
  createModuleLoader,
  createRecover,
  getTab,
  hasTypedSince,
  noop,
  reloadForUser,
  withOutageWait,
  type AskJudge,
  type LazyOptions,
  type RecoveryOptions,
} from '../../../react/src/plugin/forNext'
import { askJudge } from './judge'
import { cancelNavigation, destination, isNavigating, wantedPage } from './navigation'
import { pagesThatName } from './prefetches'
import { finishTag, nameOf, onFailedTag, triesAfterFailure, urlOf, type Tag } from './tags'

/** By file, the time at which Belay has passed its failure on. */
const givenUpAt = new Map<string, number>()

/**
 * Returns a function that tells whether the user is waiting for a file that has just failed. If a prefetched page names
 * the file, it belongs to that page. It belongs to the page that the user wants now if a navigation is loading, or if no
 * prefetch names it.
 */
function createIsWaiting(tag: Tag) {
  const pageAtFailure = wantedPage()
  const isOfNavigation = isNavigating()
  const prefetchedPages = pagesThatName(nameOf(tag))
  return function isWaiting() {
    if (prefetchedPages.has(wantedPage())) return true
    return wantedPage() === pageAtFailure && (isOfNavigation || prefetchedPages.size === 0)
  }
}

async function rescue(tag: Tag, options: RecoveryOptions) {
  const isWaiting = createIsWaiting(tag)
  const route = { isWaiting, destination: () => ({ url: destination() }), cancel: cancelNavigation }

  const askIfWaiting: AskJudge = async (question) => (isWaiting() ? askJudge(question) : {})
  // Next.js keeps the failure for good, so every file waits: also that of a part, or of a page that the user has given up on.
  const ask = withOutageWait(askIfWaiting, ({ startedAt }) => ({
    startedAt,
    isWaiting,
    isOver: () => isNavigating() && isWaiting() && hasTypedSince(startedAt),
  }))
  const forLoader = { ...options, recover: createRecover(ask, { ...options, route }) } as LazyOptions

  try {
    // A tag gives no module, so there is nothing to pick.
    await createModuleLoader(urlOf(tag), triesAfterFailure(tag), noop, forLoader).demand()
    finishTag(tag, 'load')
  } catch (error) {
    const tab = getTab()
    // A retry button would only meet the same failure.
    const offer = tab.offers?.get(error as object) ?? { isOutdated: !!tab.isOutdated, reload: reloadForUser }
    tab.offersByFile = new Map(tab.offersByFile).set(nameOf(tag), offer)
    givenUpAt.set(urlOf(tag), Date.now())
    finishTag(tag, 'error')
  }
}

/** Turbopack asks once more for a file that has failed. Only the user's next press earns it a new set of tries. */
const canRescue = (tag: Tag) => (givenUpAt.get(urlOf(tag)) ?? 0) <= getTab().activity!.pressedAt

export function protectChunks(options: RecoveryOptions): void {
  onFailedTag(canRescue, (tag) => rescue(tag, options))
}
