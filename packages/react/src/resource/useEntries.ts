import { useState, useSyncExternalStore } from 'react'
import { useIsClient } from '../internal/hydration'
import { sameItems } from '../internal/sameItems'
import type { EntryStore } from './cache'
import { useResourceCache } from './CacheBoundary'
import type { AnyResource } from './createResource'
import type { Entry } from './entry'

export type Request = readonly [resource: AnyResource, params?: unknown]

function storeOf(entries: Entry[]) {
  let isSubscribed = false
  return {
    entries,
    getVersion: () => entries.reduce((sum, entry) => sum + entry.getVersion(), 0),
    claim: () => isSubscribed || entries.forEach((entry) => entry.claim()),
    subscribe(reader: () => void) {
      isSubscribed = true
      const unsubscribes = entries.map((entry) => entry.subscribe(reader))
      return () => unsubscribes.forEach((unsubscribe) => unsubscribe())
    },
  }
}

/** The entries for some requests, kept up to date. There are none on the server or in hydration. */
export function useEntries(requests: readonly Request[]): Entry[] {
  const cache = useResourceCache() as EntryStore
  const entries = useIsClient() ? requests.map(([resource, params]) => cache.entryFor(resource, params)) : []

  const [last, setLast] = useState(() => storeOf(entries))
  const store = sameItems(last.entries, entries) ? last : storeOf(entries)
  if (store !== last) setLast(store)
  store.claim()
  useSyncExternalStore(store.subscribe, store.getVersion, store.getVersion)
  return entries
}
