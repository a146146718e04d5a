/** A failed script or stylesheet gets its tries, the wait in an outage and the judge, and only then does Next.js hear of it. */
import {
  createModuleLoader,
  createRecover,
  getTab,
  hasTypedSince,
  reloadForUser,
  withOutageWait,
  type AskJudge,
  type LazyOptions,
  type RecoveryOptions,
} from '../../../react/src/plugin/forNext'
import { askJudge } from './judge'
import { cancelNavigation, destination, isNavigating, wantedPage } from './navigation'
import { pagesThatName } from './prefetches'
import { finishTag, onFailedTag, triesAfterFailure, urlOf, type Tag } from './tags'

/** By file, the time at which Belay has passed its failure on. */
const givenUpAt = new Map<string, number>()

/** Returns a function that tells whether the user is at a page that needs a file, or is going to one. */
function watchNeed(url: string) {
  const page = wantedPage()
  const isOfNavigation = isNavigating()
  const prefetchedPages = pagesThatName(url)
  const isOnlyPrefetched = () => !isOfNavigation && prefetchedPages.size > 0
  return () => prefetchedPages.has(wantedPage()) || (wantedPage() === page && !isOnlyPrefetched())
}

async function rescue(tag: Tag, options: RecoveryOptions) {
  const isWaiting = watchNeed(urlOf(tag))
  const route = { isWaiting, destination: () => ({ url: destination() }), cancel: cancelNavigation }

  const askIfWaiting: AskJudge = async (question) => (isWaiting() ? askJudge(question) : {})
  // Next.js keeps the failure for good, so every file waits: also that of a part, or of a page that the user has given up on.
  const ask = withOutageWait(askIfWaiting, ({ startedAt }) => ({
    startedAt,
    isWaiting,
    isOver: () => isNavigating() && isWaiting() && hasTypedSince(startedAt),
  }))
  const recover = createRecover(ask, { ...options, route })

  try {
    const loader = createModuleLoader(urlOf(tag), triesAfterFailure(tag), Boolean, {
      ...options,
      recover,
    } as LazyOptions)
    await loader.demand()
    finishTag(tag, 'load')
  } catch (error) {
    const tab = getTab()
    // A retry button would only meet the same failure.
    tab.offerForChunks = tab.offers?.get(error as object) ?? {
      isOutdated: !!tab.isOutdated,
      reload: reloadForUser,
    }
    givenUpAt.set(urlOf(tag), Date.now())
    finishTag(tag, 'error')
  }
}

export function protectChunks(options: RecoveryOptions): void {
  onFailedTag((tag) => {
    // Turbopack asks once more for a file that has failed. Only the user's next press earns it a new set of tries.
    if (givenUpAt.get(urlOf(tag))! > getTab().activity!.pressedAt) return false
    rescue(tag, options)
    return true
  })
}
