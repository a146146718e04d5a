import { isOnline } from '../internal/environment'
import { noop } from '../internal/noop'
import { after } from '../internal/timers'
import { keptFailures } from '../loading/failures'
import { retry } from '../loading/retry'
import { createSlot } from '../loading/slot'
import { currentTurn, isWaitingSince, waitFor } from '../loading/waiting'
import type { ResourceCache } from './cache'
import type { AnyResource } from './createResource'

/** How long a render is given to commit, once it waits for none of Belay's loads. */
const CLAIM_TIME = 5000

export type Entry = ReturnType<typeof createEntry>

/** One key of one resource in one cache. `setStored` puts it in that cache, or takes it out. */
export function createEntry(
  resource: AnyResource,
  params: unknown,
  cache: ResourceCache,
  setStored: (isStored: boolean) => void,
) {
  const { fetch, options } = resource
  const { staleTime = Infinity, gcTime = 300_000, refetchInterval } = options
  const readers = new Set<() => void>()
  let version = 0
  let updatedAt = 0
  let isDropped = false
  /** The turn of a render that has read this entry and has not yet committed. */
  let claimedIn: number | undefined
  /** The value was fetched for that render, so it is not stale however long the commit takes. */
  let isForRender = false
  /** With readers the timer refetches, and without them it collects. */
  let cancelTimer = noop

  const slot = createSlot(
    (signal) => retry((signal) => fetch(params, { signal, cache }), options, signal, 'data'),
    () => {
      const { state } = slot
      if (state.status === 'success' && !('isFetching' in state)) updatedAt = Date.now()
      version++
      readers.forEach((reader) => reader())
      if (claimedIn === undefined) collectLater()
    },
  )

  function setTimer(ms: number, callback: () => void) {
    cancelTimer()
    cancelTimer = after(ms, callback, true)
  }

  function collectLater(wasWaiting?: boolean) {
    if (readers.size || isDropped) return
    // Work in hand calls this again as it ends.
    if (claimedIn === undefined) return setTimer(gcTime, () => slot.outcome || drop())
    setTimer(CLAIM_TIME, () => {
      const isWaiting = isWaitingSince(claimedIn!)
      if (!isWaiting && !wasWaiting) {
        claimedIn = undefined
        isForRender = false
      }
      collectLater(isWaiting)
    })
  }

  function refetchLater() {
    setTimer(refetchInterval || Infinity, () => {
      if (!slot.outcome && isOnline() && globalThis.document?.visibilityState !== 'hidden') refresh()
      refetchLater()
    })
  }

  function drop() {
    isDropped = true
    slot.stop()
    cancelTimer()
    keptFailures.delete(slot)
    setStored(false)
  }

  const refresh = () => slot.run().then(noop, noop)

  const controls = {
    refresh,
    expire() {
      keptFailures.delete(slot)
      slot.state = { status: 'idle' }
      // Those who wait for the work in hand get the outcome of new work.
      if (slot.outcome) slot.run()
      else slot.notify()
    },
    mutate(next: unknown) {
      const { state } = slot
      const old = state.status === 'success' ? state.value : options.initialValue
      slot.set(typeof next === 'function' ? next(old) : next)
    },
  }

  return {
    slot,
    controls,
    drop,
    getVersion: () => version,
    /** Keeps the entry for a render that may suspend before it can subscribe. */
    claim() {
      claimedIn = currentTurn()
      collectLater()
    },
    waitFor() {
      isForRender = !readers.size
      return waitFor(slot)
    },
    subscribe(reader: () => void) {
      if (!readers.size) refetchLater()
      readers.add(reader)
      claimedIn = undefined
      isDropped = false
      setStored(true)
      const isStale = !isForRender && slot.state.status === 'success' && Date.now() - updatedAt >= staleTime
      if (isStale && !slot.outcome) refresh()
      // The other readers of this commit, and StrictMode's second subscription, come first.
      Promise.resolve().then(() => (isForRender = false))

      return () => {
        readers.delete(reader)
        collectLater()
      }
    },
  }
}
