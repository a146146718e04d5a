/**
 * React renders a throwing component several times before a boundary commits, so a failed load has to keep its error
 * for a while. If it forgot the error sooner, it would load again behind the error screen. If it kept the error
 * longer, the retry button would only show it again.
 *
 * So a failure is kept until a click, a reset, its error screen's unmount, or React coming to rest.
 */
import { listen } from '../internal/environment'
import { noop } from '../internal/noop'
import { nextInOrder } from '../internal/order'
import { endedLoads, pendingLoads, type PendingLoad } from './pending'
import { chainOf, type CaughtLoad, type Place, type Screen, type Subscribe } from './place'
import { watchCommit, whenAtRest } from './signs'

export interface KeptFailure extends CaughtLoad {
  /** Whether a render has thrown it, so that it may be on screen. */
  wasThrown(): boolean
  /** Throws the error from a render. If this reader is making a new start, it forgets the failure instead. */
  throwFrom(place: Place | null): void
}

/** In milliseconds. It is longer than the 300 for which React may hold a commit back. */
const TIME_TO_COMMIT = 500

/** Two loads that begin fewer milliseconds apart may belong to one render. */
const SAME_RENDER = 100

/** After `onForget`, the next render has to load again. Only a resource knows who has waited, and has `isOfNewTree`. */
export function keepFailure(
  error: unknown,
  load: PendingLoad,
  subscribe: Subscribe,
  onForget: () => void,
  isOfNewTree?: (place: Place | null) => boolean,
): KeptFailure {
  const failedAt = nextInOrder()
  let stopClock = noop
  /** What the page has gained after the latest throw. It is missing until a render has thrown the error. */
  let getScreen: (() => Node[]) | undefined
  let isShownByBelay = false
  let lastScreen: Screen | undefined
  /** The other loads that a render which has thrown the error may be waiting for, once React has come to rest. */
  let others: PendingLoad[] = []
  /** No load has ended between the last two rests. */
  let isQuiet = false
  /** The count of ended loads at the last rest. This load's own is about to be added. */
  let endedBefore = endedLoads + 1

  // A click may be on a retry button, give the boundary a new `key`, or open another page. Each is a new start.
  const cleanUps = [
    listen('click', forget, true),
    listen('popstate', forget, true),
    () => stopClock(),
    onForget,
  ]

  function forget() {
    cleanUps.splice(0).forEach((cleanUp) => cleanUp())
  }

  /** React does not report that it has abandoned a render, or that another library's boundary has committed. */
  function forgetAtRest() {
    stopClock()
    stopClock = whenAtRest(TIME_TO_COMMIT, onRest, !!getScreen)
  }

  function onRest() {
    // Each load that ends gives React more to do, and may put the commit off again.
    const isBusy = endedLoads > endedBefore
    endedBefore = endedLoads
    // A transition that has thrown the error cannot commit until its other loads have ended.
    const wasHeld = others.length > 0
    isQuiet = wasHeld && !isBusy
    others = [...pendingLoads].filter(({ startedAt }) => startedAt > load.startedAt - SAME_RENDER)
    if (isBusy || (getScreen && others.length)) forgetAtRest()
    else forget()
  }

  /**
   * React only comes back to a held render when one of its loads ends. If none has, the reader belongs to a later visit,
   * and should load again. That is not so if this load was under way while another failed and began again, since the two
   * could then take turns for ever.
   */
  const isLaterVisit = () => !load.hasOutlasted && isQuiet && endedLoads === endedBefore

  const isResetSince = (place: Place | null) =>
    chainOf(place).some(({ resetAt = 0, contentAt = 0 }) => resetAt > failedAt || contentAt > load.order)

  function hasScreenGone(place: Place | null) {
    const screen = getScreen?.() ?? []
    return screen.length ? !screen.some((node) => node.isConnected) : isOfNewTree?.(place)
  }

  const failure: KeptFailure = {
    error,
    wasThrown: () => !!getScreen,

    throwFrom(place) {
      if (isResetSince(place) || (!isShownByBelay && hasScreenGone(place))) return forget()
      if (!isShownByBelay && isLaterVisit()) {
        others.forEach((other) => (other.hasOutlasted = true))
        return forget()
      }
      chainOf(place).forEach((outer) => (outer.thrownLoad = failure))
      const isFirstThrow = !getScreen
      getScreen = watchCommit()
      // A later throw does not restart the clock, or a fallback that resets itself would never load again.
      if (isFirstThrow) forgetAtRest()
      throw error
    },

    show(screen) {
      stopClock()
      isShownByBelay = true
      // This boundary only got the error because the one that it replaces was still showing it. So load again.
      const replacesLast = lastScreen && !chainOf<Place>(lastScreen).some((outer) => outer === screen.host)
      if (replacesLast) Promise.resolve().then(screen.reset)
      const unsubscribe = subscribe(screen.reset, error)
      return () => {
        unsubscribe()
        lastScreen = screen
        forget()
      }
    },
  }

  forgetAtRest()
  return failure
}
