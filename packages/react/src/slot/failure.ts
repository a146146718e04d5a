/**
 * The life of a failed load.
 *
 * React renders a throwing component several times before a boundary commits, so a failure has to be kept until
 * it is shown. Forget it sooner, and it loads again behind the error screen. Keep it longer, and the retry button
 * replays it. It is kept on its slot, under the stamp of each boundary or Suspense that waited for it, so that a
 * reset, a new boundary and another root all find nothing there.
 */
import { watchCommit, whenAtRest, whenClicked } from '../internal/signs'
import { chainOf, type Place, type Viewer } from './place'
import type { KeptFailure } from './readers'
import type { Slot } from './slot'

/** Longer than the 300 ms for which React may hold a commit back. */
const PATIENCE = 500

/** `stamp` is the slot itself for the readers that have nothing of Belay's committed above them. */
export function keepFailure(slot: Slot, stamp: object, error: unknown): void {
  const failures = (slot.failures ??= new WeakMap())
  const told = new Set<Place>()
  let guesses: (() => void)[] = []
  let hasLeftScreen: (() => boolean) | undefined
  let lostViewer: Viewer | null = null

  const stopGuessing = () => guesses.splice(0).forEach((stop) => stop())

  function forget() {
    stopGuessing()
    told.forEach(({ thrownLoads }) => thrownLoads!.get(error) === failure && thrownLoads!.delete(error))
    if (failures.get(stamp) === failure) failures.delete(stamp)
  }

  function end(lapses = 0) {
    forget()
    slot.lapses = lapses
    slot.onScreen = undefined
  }

  /**
   * Nobody reports a render that was abandoned, or the commit of another library's boundary. Each lapse in a row
   * waits twice as long, so a wrong guess cannot make a loop.
   */
  function awaitLapse(isThrown?: boolean) {
    const { lapses = 0 } = slot
    return whenAtRest(PATIENCE * 2 ** lapses, () => end(lapses + 1), isThrown)
  }

  const failure: KeptFailure = {
    error,
    isCurrent() {
      if (!hasLeftScreen?.()) return true
      end()
      return false
    },
    throwFrom(place) {
      for (const outer of chainOf(place)) {
        told.add(outer)
        ;(outer.thrownLoads ??= new Map()).set(error, failure)
      }
      slot.onScreen = failure
      stopGuessing()
      guesses = [awaitLapse(true), whenClicked(end)]
      hasLeftScreen = watchCommit()
      throw error
    },
    claim() {
      // Readers with no stamp may be in several roots, and one boundary cannot speak for them all.
      if (stamp === slot) return
      stopGuessing()
      hasLeftScreen = undefined
    },
    show(viewer) {
      if (stamp !== slot) {
        forget()
        // A click may give the boundary a new `key`, or open another page. Either is a new start.
        guesses = [whenClicked(end)]
      }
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
        end()
      }
    },
  }

  failures.set(stamp, failure)
  guesses.push(awaitLapse())
  // It may be hidden behind another error, whose retry button is for it too.
  if (stamp === slot) guesses.push(whenClicked(end))
}
