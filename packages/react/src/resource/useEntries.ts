import { useState, useSyncExternalStore } from 'react'
import { useIsClient } from '../internal/hydration'
import { sameItems } from '../internal/sameItems'
import type { EntryStore } from './cache'
import { useResourceCache } from './CacheBoundary'
import type { AnyResource } from './createResource'
import type { Entry } from './entry'

export type Request = readonly [resource: AnyResource, params?: unknown]

function storeOf(entries: Entry[]) {
  return {
    entries,
    getVersion: () => entries.reduce((sum, entry) => sum + entry.getVersion(), 0),
    subscribe(reader: () => void) {
      const unsubscribes = entries.map((entry) => entry.subscribe(reader))
      return () => unsubscribes.forEach((unsubscribe) => unsubscribe())
    },
  }
}

/** The entries for some requests, kept up to date. There are none on the server or in hydration. */
export function useEntries(requests: readonly Request[]): Entry[] {
  const cache = useResourceCache() as EntryStore
  const entries = useIsClient() ? requests.map(([resource, params]) => cache.entryFor(resource, params)) : []
  entries.forEach((entry) => entry.claim())

  const [store, setStore] = useState(() => storeOf(entries))
  if (!sameItems(store.entries, entries)) setStore(storeOf(entries))
  useSyncExternalStore(store.subscribe, store.getVersion, store.getVersion)
  return entries
}
