import { noop } from '../internal/noop'
import { keepFailure } from './failure'
import { chainOf, ownerOf, type Place } from './place'
import { openWaits, type KeptFailure, type Wait } from './readers'
import type { Slot } from './slot'

const countWait = (place: Place | null, change: number) =>
  chainOf(place).forEach((outer) => (outer.waits = (outer.waits ?? 0) + change))

function startWait(slot: Slot, load: () => Promise<unknown>): Wait {
  let resolve = noop
  const renew = () => new Promise<void>((next) => (resolve = next))
  const wait: Wait = {
    promise: renew(),
    readers: new Map(),
    readAt: 0,
    wake() {
      resolve()
      wait.promise = renew()
    },
  }

  function end() {
    slot.wait = undefined
    openWaits.delete(wait)
    wait.readers.forEach((_, place) => countWait(place, -1))
    resolve()
  }

  slot.promiseForUse = wait.promise
  openWaits.add(wait)
  load().then(end, (error) => {
    end()
    wait.hasFailed = true
    if (slot.state.status === 'success') return
    wait.readers.forEach((readIn, place) => {
      const owner = ownerOf(place)
      // Its Suspense has since shown other content, so this reader has left.
      if (owner === place && readIn! < place.shownTry!) return
      keepFailure(slot, owner?.stamp ?? slot, error)
    })
    slot.notify?.()
  })
  return wait
}

/**
 * Says what a render that finds a slot empty should do: throw the failure that it is owed, or wait for a promise.
 * It starts `load` if there is neither.
 */
export function waitFor(slot: Slot, place: Place | null, load = slot.load): Promise<void> | KeptFailure {
  // One who did not wait shares a failure that is on screen, unless a reset has asked for a new start.
  const isShared = slot.onScreen?.isSharedWith(place) && !chainOf(place).some(({ stamp }) => stamp?.isOfReset)
  const failure = slot.failures?.get(ownerOf(place)?.stamp ?? slot) ?? (isShared ? slot.onScreen : undefined)
  if (failure?.isCurrent()) return failure

  const wait = (slot.wait ??= startWait(slot, load))
  if (!wait.readers.has(place)) countWait(place, 1)
  wait.readers.set(place, place?.latestTry)
  wait.readAt = Date.now()
  return wait.promise
}
