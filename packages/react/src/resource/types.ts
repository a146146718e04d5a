import type { RetryOptions } from '../slot/retryOptions'

export interface FetchContext {
  /** Aborts when a newer request or a `mutate` supersedes this one, and at its `timeout`. */
  signal: AbortSignal
  /** The cache that asks, for loading other resources. */
  cache: ResourceCache
}

export interface ResourceOptions<Params, Value> extends RetryOptions {
  /** Returns the cache key for the params. By default, params with the same structure share an entry. */
  key?: (params: Params) => unknown
  /** Shown without suspending while there is no value yet. */
  initialValue?: Value
  /** If the value is older than this when a component mounts, it is refreshed in the background. Default `Infinity`. */
  staleTime?: number
  /** Milliseconds for which an entry is kept after no component uses it. Default 5 minutes. */
  gcTime?: number
  /** Milliseconds between refreshes, while a component uses the entry and the page is visible and online. */
  refetchInterval?: number
}

/** How to fetch one kind of data. It holds no data itself: a cache does. */
export interface Resource<Params, Value> {
  readonly fetch: (params: Params, context: FetchContext) => Value | PromiseLike<Value>
  readonly options: ResourceOptions<Params, Value>
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- `unknown` is no bound for a parameter's type
export type AnyResource = Resource<any, any>

/** A resource's params as arguments, which may be left out if it takes none. */
export type ParamsOf<Params> = undefined extends Params ? [params?: Params] : [params: Params]

/** One entry, all the entries of a resource, or with no arguments all entries. */
interface ForSome<Result> {
  (resource?: AnyResource): Result
  <Params, Value>(resource: Resource<Params, Value>, params: Params): Result
}

export interface ResourceCache {
  /** Resolves to the value, and fetches it if needed. A failure rejects, and is not remembered. */
  load<Params, Value>(resource: Resource<Params, Value>, ...params: ParamsOf<Params>): Promise<Value>
  /** Like `load`, but never rejects. */
  prefetch<Params, Value>(resource: Resource<Params, Value>, ...params: ParamsOf<Params>): Promise<void>
  /** The stored value, if any. It fetches nothing. */
  peek<Params, Value>(resource: Resource<Params, Value>, ...params: ParamsOf<Params>): Value | undefined
  /** Writes the value, and aborts a pending request for it. */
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
