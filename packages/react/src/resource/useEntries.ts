import { useContext, useState, useSyncExternalStore } from 'react'
import { ScopeContext } from '../boundary/ScopeContext'
import { useIsClient } from '../internal/hydration'
import { sameItems } from '../internal/sameItems'
import { useLifetime } from '../internal/useLifetime'
import type { Place } from '../slot/place'
import type { EntryStore } from './cache'
import { useResourceCache } from './CacheBoundary'
import type { AnyResource } from './types'
import type { Entry } from './entry'

export type Request = readonly [resource: AnyResource, params?: unknown]

function storeOf(entries: Entry[]) {
  let isSubscribed = false
  return {
    entries,
    getVersion: () => entries.reduce((sum, entry) => sum + entry.getVersion(), 0),
    keepForRender: (place: Place) => isSubscribed || entries.forEach((entry) => entry.keepForRender(place)),
    mount() {
      entries.forEach((entry) => entry.setMounted(entries, true))
      return () => entries.forEach((entry) => entry.setMounted(entries, false))
    },
    subscribe(reader: () => void) {
      isSubscribed = true
      const unsubscribes = entries.map((entry) => entry.subscribe(reader))
      return () => unsubscribes.forEach((unsubscribe) => unsubscribe())
    },
  }
}

/** The entries for some requests, kept up to date. There are none on the server or in hydration. */
export function useEntries(requests: readonly Request[]): [entries: Entry[], place: Place] {
  const cache = useResourceCache() as EntryStore
  const place = useContext(ScopeContext) ?? cache.root
  const entries = useIsClient() ? requests.map(([resource, params]) => cache.entryFor(resource, params)) : []

  const [last, setLast] = useState(() => storeOf(entries))
  const store = sameItems(last.entries, entries) ? last : storeOf(entries)
  if (store !== last) setLast(store)
  store.keepForRender(place)
  useLifetime(store.mount)
  useSyncExternalStore(store.subscribe, store.getVersion, store.getVersion)
  return [entries, place]
}
