import { noop } from '../internal/noop'
import { keepFailure, type KeptFailure } from './keptFailure'
import { trackLoad } from './pending'
import { chainOf, type Place } from './place'
import type { Slot } from './slot'

/** A slot's load that renders have suspended on. */
export interface Wait {
  /** Resolves when the renders should come back. It never rejects. */
  promise: Promise<void>
  /** Resolves that promise, and puts a new one in its place. */
  wake(): void
  /** Where each reader is. */
  places: Set<Place | null>
}

const countWait = (place: Place | null, change: number) =>
  chainOf(place).forEach((outer) => (outer.waits = (outer.waits ?? 0) + change))

const isInCommittedTree = (place: Place | null) => chainOf(place).some(({ hasCommitted }) => hasCommitted)

function startWait(slot: Slot): Wait {
  let resolve = noop
  const renew = () => new Promise<void>((next) => (resolve = next))
  const wait: Wait = {
    promise: renew(),
    places: new Set(),
    wake() {
      resolve()
      wait.promise = renew()
    },
  }

  function end() {
    slot.wait = undefined
    wait.places.forEach((place) => countWait(place, -1))
    resolve()
  }

  function subscribe(reset: () => void) {
    // The value may have arrived while React held the fallback's commit back.
    if (slot.state.status === 'success') Promise.resolve().then(reset)
    slot.subscribers.add(reset)
    return () => void slot.subscribers.delete(reset)
  }

  const isOfNewTree = (place: Place | null) =>
    !isInCommittedTree(place) && [...wait.places].every(isInCommittedTree)

  function fail(error: unknown) {
    end()
    if (slot.state.status === 'success') return
    const onForget = () => slot.failure === failure && (slot.failure = undefined)
    const failure: KeptFailure = keepFailure(error, load, subscribe, onForget, isOfNewTree)
    slot.failure = failure
    slot.notify?.()
  }

  slot.promiseForUse = wait.promise
  const load = trackLoad(slot.load().then(end, fail))
  return wait
}

/** For a render that finds a slot empty and has no failure to throw. It starts a load if none is under way. */
export function waitFor(slot: Slot, place: Place | null): Promise<void> {
  const wait = (slot.wait ??= startWait(slot))
  if (!wait.places.has(place)) countWait(place, 1)
  wait.places.add(place)
  return wait.promise
}
