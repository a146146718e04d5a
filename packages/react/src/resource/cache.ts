import { isServer } from '../internal/environment'
import { noop } from '../internal/noop'
import type { AnyResource, ParamsOf, Resource } from './createResource'
import { createEntry, type Entry } from './entry'
import { structuralKey } from './structuralKey'

/** One entry, all the entries of a resource, or with no arguments all entries. */
interface ForSome<Result> {
  (resource?: AnyResource): Result
  <Params, Value>(resource: Resource<Params, Value>, params: Params): Result
}

export interface ResourceCache {
  /** The value: stored, on its way or newly fetched. A failure rejects, and is not remembered. */
  load<Params, Value>(resource: Resource<Params, Value>, ...params: ParamsOf<Params>): Promise<Value>
  /** Like `load`, but never rejects. */
  prefetch<Params, Value>(resource: Resource<Params, Value>, ...params: ParamsOf<Params>): Promise<void>
  /** The stored value, if any. It fetches nothing. */
  peek<Params, Value>(resource: Resource<Params, Value>, ...params: ParamsOf<Params>): Value | undefined
  /** Writes the value, and aborts a request in hand. */
  mutate<Params, Value>(
    resource: Resource<Params, Value>,
    params: Params,
    next: Value | ((old: Value | undefined) => Value),
  ): void
  /** Fetches again while the old value stays. It never rejects: a failure goes to the readers' `error`. */
  refresh: ForSome<Promise<void>>
  /** Drops the value, so that readers suspend. */
  expire: ForSome<void>
  /** Aborts every request, stops every timer and drops every entry. */
  dispose(): void
}

/** What the hooks need of a cache beyond its public face. */
export interface EntryStore extends ResourceCache {
  entryFor(resource: AnyResource, params: unknown): Entry
}

const keyOf = ({ options }: AnyResource, params: unknown) =>
  structuralKey(options.key ? options.key(params) : params)

function createCache(isGlobal?: boolean): ResourceCache {
  const stored = new Map<AnyResource, Map<string, Entry>>()
  /** On a server, one cache for the whole process would show one request's data to the next. */
  const isOff = () => isGlobal && isServer()

  function entryFor(resource: AnyResource, params: unknown): Entry {
    const key = keyOf(resource, params)
    const found = stored.get(resource)?.get(key)
    if (found) return found

    const entry = createEntry(resource, params, cache, setStored)
    function setStored(isStored: boolean) {
      const entries = stored.get(resource) ?? new Map<string, Entry>()
      if (isStored && !entries.has(key) && !isOff()) entries.set(key, entry)
      if (!isStored && entries.get(key) === entry) entries.delete(key)
      if (entries.size) stored.set(resource, entries)
      else stored.delete(resource)
    }
    setStored(true)
    return entry
  }

  function select(resource?: AnyResource, ...params: unknown[]): Entry[] {
    if (resource && params.length) return [entryFor(resource, params[0])]
    return [...stored].flatMap(([owner, entries]) =>
      !resource || owner === resource ? [...entries.values()] : [],
    )
  }

  const cache: EntryStore = {
    entryFor,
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
    dispose: () => select().forEach((entry) => entry.drop()),
  }
  return cache
}

/** A cache of resources. It is a plain object, and works without React. */
export const createResourceCache = (): ResourceCache => createCache()

/** The cache outside any `CacheBoundary`. On the server it stores nothing. */
export const defaultResourceCache: ResourceCache = /* @__PURE__ */ createCache(true)
