import { BelayError, checkAmount } from '../internal/BelayError'
import { checkRetryOptions, type RetryOptions } from '../loading/retry'
import type { ResourceCache } from './cache'

export interface FetchContext {
  /** Aborts when a newer request or a `mutate` supersedes this one, and at its `timeout`. */
  signal: AbortSignal
  /** The cache that asks, for loading other resources. */
  cache: ResourceCache
}

export interface ResourceOptions<Params, Value> extends RetryOptions {
  /** What tells one entry from another. Default: the structure of the params. */
  key?: (params: Params) => unknown
  /** Shown without suspending while there is no value yet. */
  initialValue?: Value
  /** A reader that mounts on a value older than this refreshes it behind the scenes. Default `Infinity`. */
  staleTime?: number
  /** Milliseconds for which an entry without readers stays. Default 5 minutes. */
  gcTime?: number
  /** Milliseconds between refreshes, while there are readers and the page is visible and online. */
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

/** Describes data to read with `useResource`. Call it at the top level of a module. */
export function createResource<Params, Value>(
  fetch: (params: Params, context: FetchContext) => Value | PromiseLike<Value>,
  options: ResourceOptions<Params, NoInfer<Value>> = {},
): Resource<Params, Value> {
  if (typeof fetch !== 'function') throw new BelayError('Pass createResource a function that fetches.')
  checkRetryOptions(options)
  for (const name of ['staleTime', 'gcTime', 'refetchInterval'] as const) checkAmount(name, options[name])
  return { fetch, options }
}
