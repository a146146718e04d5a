import { isServer } from '../internal/environment'
import { noop } from '../internal/noop'
import type { Place } from '../slot/place'
import { createEntry, type Entry } from './entry'
import { keyOf } from './structuralKey'
import type { AnyResource, ResourceCache } from './types'

/** What the hooks need of a cache beyond its public face. */
export interface EntryStore extends ResourceCache {
  entryFor(resource: AnyResource, params: unknown): Entry
  /** The place of the readers that have none of Belay's scopes above them. */
  root: Place
}

function createCache(isGlobal?: boolean): ResourceCache {
  const stored = new Map<AnyResource, Map<string, Entry>>()
  /** On a server, one cache for the whole process would show one request's data to the next. */
  const isOff = () => isGlobal && isServer()

  function entryFor(resource: AnyResource, params: unknown): Entry {
    const key = keyOf(resource, params)
    const found = stored.get(resource)?.get(key)
    const entry = found ?? createEntry(resource, key, cacheFor, setStored)
    entry.setParams(params)

    function setStored(isStored: boolean) {
      const entries = stored.get(resource) ?? new Map<string, Entry>()
      if (isStored && !entries.has(key) && !isOff()) entries.set(key, entry)
      if (!isStored && entries.get(key) === entry) entries.delete(key)
      if (entries.size) stored.set(resource, entries)
      else stored.delete(resource)
    }
    if (!found) setStored(true)
    // A dropped entry sets no timer, which would keep it in memory.
    if (isOff()) entry.drop()
    return entry
  }

  /** It waits for a microtask, so that it can share the request of a `refresh()` of the whole cache. */
  async function loadAnew(resource: AnyResource, params?: unknown) {
    await Promise.resolve()
    const { slot } = entryFor(resource, params)
    return slot.outcome ?? slot.run()
  }

  /** A resource that is built from others can only be refreshed by fetching those again. */
  const cacheFor = (isRefresh: boolean) =>
    isRefresh ? ({ ...cache, load: loadAnew } as ResourceCache) : cache

  function select(resource?: AnyResource, ...params: unknown[]): Entry[] {
    if (resource && params.length) return [entryFor(resource, params[0])]
    return [...stored].flatMap(([owner, entries]) =>
      !resource || owner === resource ? [...entries.values()] : [],
    )
  }

  const cache: EntryStore = {
    entryFor,
    root: { context: null },
    load: (resource, ...[params]) => entryFor(resource, params).slot.load(),
    prefetch: (resource, ...[params]) =>
      isOff() ? Promise.resolve() : entryFor(resource, params).slot.load().then(noop, noop),
    peek(resource, ...[params]) {
      const key = keyOf(resource, params)
      const state = stored.get(resource)?.get(key)?.slot.state
      return state?.status === 'success' ? state.value : undefined
    },
    mutate: (resource, params, next) => entryFor(resource, params).controls.mutate(next),
    refresh: (...which: Parameters<typeof select>) =>
      Promise.all(select(...which).map((entry) => entry.controls.refresh())).then(noop),
    expire: (...which: Parameters<typeof select>) =>
      select(...which).forEach((entry) => entry.controls.expire()),
    dispose: () => select().forEach((entry) => entry.dispose()),
  }
  return cache
}

/** A cache of resources. It is a plain object, and works without React. */
export const createResourceCache = (): ResourceCache => createCache()

/** The cache outside any `CacheBoundary`. On the server it stores nothing. */
export const defaultResourceCache: ResourceCache = /* @__PURE__ */ createCache(true)
