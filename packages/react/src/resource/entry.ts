import { isHidden, isOnline } from '../internal/environment'
import { noop } from '../internal/noop'
import { after } from '../internal/timers'
import { pendingLoads } from '../slot/pending'
import type { Place } from '../slot/place'
import { waitFor } from '../slot/waiting'
import { copyOf } from './copyOf'
import { createRefreshableSlot } from './refreshableSlot'
import { retry } from './retry'
import { keyOf } from './structuralKey'
import type { AnyResource, ResourceCache } from './types'

/** How long a render is given to commit, once it waits for none of Belay's loads. */
const TIME_TO_COMMIT = 5000

export type Entry = ReturnType<typeof createEntry>

/** One key of one resource in one cache. `setStored` puts it in that cache, or takes it out. */
export function createEntry(
  resource: AnyResource,
  key: string,
  cacheFor: (isRefresh: boolean) => ResourceCache,
  setStored: (isStored: boolean) => void,
) {
  const { fetch, options } = resource
  const { staleTime = Infinity, gcTime = 300_000, refetchInterval } = options
  const readers = new Set<() => void>()
  /** The readers that were there when the last fetch failed, and so show its error. */
  let readersOfError = new Set<() => void>()
  /** The mounted readers, those in a hidden `<Activity>` too. */
  const mounted = new Set<object>()
  /** The latest params, and a copy for when their owner has since turned them into another key's. */
  let params: unknown
  let copy: unknown
  let version = 0
  let updatedAt = 0
  let isDropped = false
  let isDisposed = false
  /** The place of a render that has read this entry and has not yet committed. */
  let renderingIn: Place | undefined
  /** The value was fetched for that render, so it is not stale however long the commit takes. */
  let isForRender = false
  let cancelCollection = noop
  let cancelPolling = noop

  const slot = createRefreshableSlot(
    (signal) =>
      retry(
        (signal) =>
          fetch(keyOf(resource, params) === key ? params : copy, { signal, cache: cacheFor(!!updatedAt) }),
        options,
        signal,
      ),
    () => {
      const { state } = slot
      // The start of a refresh, and its failure, leave the old value in place.
      if (state.status === 'success' && !slot.outcome && !('error' in state)) updatedAt = Date.now()
      if (state.status === 'error') readersOfError = new Set(readers)
      version++
      readers.forEach((reader) => reader())
      if (!renderingIn) collectLater()
    },
  )

  function collectLater(wasWaiting?: boolean) {
    cancelCollection()
    if (readers.size || mounted.size || isDropped) return
    // Pending work calls this again as it ends.
    const collect = () => slot.outcome || drop()
    cancelCollection = renderingIn
      ? after(TIME_TO_COMMIT, () => checkOnRender(wasWaiting), true)
      : after(gcTime, collect, true)
  }

  /** A render that has waited for no load twice in a row has been abandoned. */
  function checkOnRender(wasWaiting?: boolean) {
    const isWaiting = !!renderingIn?.waits || [...pendingLoads].some(({ isPart }) => isPart)
    if (!isWaiting && !wasWaiting) {
      renderingIn = undefined
      isForRender = false
    }
    collectLater(isWaiting)
  }

  function pollLater() {
    function poll() {
      if (!slot.outcome && isOnline() && !isHidden()) refresh()
      pollLater()
    }
    cancelPolling = after(refetchInterval || Infinity, poll, true)
  }

  function drop() {
    isDropped = true
    slot.stop()
    cancelCollection()
    cancelPolling()
    setStored(false)
  }

  const refresh = () => slot.run().then(noop, noop)

  const controls = {
    refresh,
    expire: slot.expire,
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
    /** A reader in a hidden `<Activity>` subscribes again when it is shown. The new version makes it ask for a new entry. */
    dispose() {
      isDisposed = true
      drop()
      version++
    },
    getVersion: () => version,
    isErrorOnScreen: () => !!(readersOfError.size || slot.failure?.wasThrown() || slot.subscribers.size),
    setParams(latest: unknown) {
      if (latest !== params) copy = copyOf((params = latest))
    },
    setMounted(reader: object, isMounted: boolean) {
      mounted[isMounted ? 'add' : 'delete'](reader)
      collectLater()
    },
    /** Keeps the entry for a render that may suspend before it can subscribe. */
    keepForRender(place: Place) {
      renderingIn = place
      collectLater()
    },
    waitFor(place: Place) {
      isForRender = !readers.size
      return waitFor(slot, place)
    },
    subscribe(reader: () => void) {
      if (isDisposed) return noop
      if (!readers.size) pollLater()
      cancelCollection()
      readers.add(reader)
      renderingIn = undefined
      isDropped = false
      setStored(true)
      const isStale = !isForRender && slot.state.status === 'success' && Date.now() - updatedAt >= staleTime
      if (isStale && !slot.outcome) refresh()
      // The other readers of this commit, and StrictMode's second subscription, come first.
      Promise.resolve().then(() => (isForRender = false))

      return () => {
        readers.delete(reader)
        readersOfError.delete(reader)
        if (!readers.size) cancelPolling()
        collectLater()
      }
    },
  }
}
