/**
 * The life of a failed load.
 *
 * React renders a throwing component several times before a boundary commits, so a failure has to be kept until
 * it is shown. Forget it sooner, and it loads again behind the error screen. Keep it longer, and the retry button
 * replays it. It is kept on its slot, under the stamp of each boundary or Suspense that waited for it, so that a
 * reset, a new boundary and another root all find nothing there.
 */
import { chainOf, type Place, type Viewer } from './place'
import { openWaits, type KeptFailure } from './readers'
import { watchCommit, whenAtRest, whenClicked } from './signs'
import type { Slot } from './slot'

/**
 * - `kept`: no render has come back for it yet.
 * - `thrown`: a render has thrown it. Another library's boundary may be showing it, and will never say.
 * - `claimed`: a Belay boundary is rendering its fallback, and will say if that commits.
 * - `shown`: that fallback is on screen.
 * - `ended`: the next render loads again.
 */
type State = 'kept' | 'thrown' | 'claimed' | 'shown' | 'ended'

/** Longer than the 300 ms for which React may hold a commit back. */
const PATIENCE = 500

/** Two reads that lie fewer milliseconds apart count as one render's. */
const SAME_RENDER = 100

/**
 * Two loads that fail in turn can each be given up while React waits for the other, for ever. So where that may be
 * happening, each failure is kept twice as long as the last.
 */
const patienceOf = ({ lapse }: Slot) =>
  lapse?.others.some(({ hasFailed }) => hasFailed) ? lapse.patience * 2 : PATIENCE

/** `stamp` is the slot itself for the readers that have nothing of Belay's committed above them. */
export function keepFailure(slot: Slot, stamp: object, error: unknown): void {
  const failures = (slot.failures ??= new WeakMap())
  const patience = patienceOf(slot)
  /** Readers with no stamp may be in several roots, and one boundary cannot speak for them all. */
  const hasOneOwner = stamp !== slot
  const placesTold = new Set<Place>()
  let state: State
  let stopWatching: (() => void)[] = []
  let hasLeftScreen: (() => boolean) | undefined
  let thrownAt = 0
  let lostViewer: Viewer | undefined

  function moveTo(next: State) {
    state = next
    stopWatching.forEach((stop) => stop())
    stopWatching = []

    if (state === 'shown' || state === 'ended') {
      if (failures.get(stamp) === failure) failures.delete(stamp)
      placesTold.forEach(
        ({ thrownLoads }) => thrownLoads!.get(error) === failure && thrownLoads!.delete(error),
      )
    } else {
      // Nobody reports a render that was abandoned, or the commit of another library's boundary.
      stopWatching.push(whenAtRest(patience, lapse, state !== 'kept'))
    }

    // A click may be on a retry button, give the boundary a new `key`, or open another page. Each is a new start.
    if (state !== 'ended' && (state !== 'kept' || !hasOneOwner))
      stopWatching.push(whenClicked(() => moveTo('ended')))

    if (state !== 'kept') slot.onScreen = state === 'ended' ? undefined : failure
  }

  function lapse() {
    // A transition that has thrown it cannot commit until its other loads end, and React comes back for those.
    const sibling =
      state === 'thrown' && [...openWaits].find(({ readAt }) => Math.abs(readAt - thrownAt) < SAME_RENDER)
    if (sibling) return void sibling.promise.then(() => state === 'thrown' && moveTo('thrown'))
    slot.lapse = { patience, others: [...openWaits] }
    moveTo('ended')
  }

  const failure: KeptFailure = {
    error,
    isCurrent() {
      if (state === 'thrown' && hasLeftScreen?.()) moveTo('ended')
      return state !== 'ended'
    },
    // React may abandon a fallback that has not committed, so it is no reason for another root to show an error.
    isSharedWith: (place) =>
      state !== 'claimed' || slot.viewers.size > 0 || chainOf(place).some((outer) => placesTold.has(outer)),
    throwFrom(place) {
      for (const outer of chainOf(place)) {
        placesTold.add(outer)
        ;(outer.thrownLoads ??= new Map()).set(error, failure)
      }
      // A replay does not restart the clock, or a fallback that resets itself would never load again.
      if (state === 'kept' || state === 'shown') moveTo('thrown')
      hasLeftScreen = watchCommit()
      thrownAt = Date.now()
      throw error
    },
    claim() {
      if (hasOneOwner && state === 'thrown') moveTo('claimed')
    },
    show(viewer) {
      if (hasOneOwner) moveTo('shown')
      slot.viewers.add(viewer)
      slot.onViewers?.(error)
      // The value has arrived during this commit, or the screen that lent this reader the failure went with it,
      // and not because this boundary is around it.
      const isSuccessor = lostViewer && !chainOf<Place>(lostViewer).some((outer) => outer === viewer.host)
      if (slot.state.status === 'success' || isSuccessor) Promise.resolve().then(viewer.reset)
      return () => {
        if (!slot.viewers.delete(viewer)) return
        lostViewer = viewer
        slot.onViewers?.(error)
        moveTo('ended')
      }
    },
  }

  failures.set(stamp, failure)
  moveTo('kept')
}
