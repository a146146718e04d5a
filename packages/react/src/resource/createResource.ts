import { BelayError, checkAmount } from '../internal/BelayError'
import { checkRetryOptions } from '../slot/retryOptions'
import type { AnyResource, Resource, ResourceOptions, FetchContext } from './types'

/** Describes data to read with `useResource`. Call it at the top level of a module. */
export function createResource<Params, Value>(
  fetch: (params: Params, context: FetchContext) => Value | PromiseLike<Value>,
  options?: ResourceOptions<Params, NoInfer<Value>>,
): Resource<Params, Value> {
  options ??= {}
  if (typeof fetch !== 'function') throw new BelayError('Pass createResource a function that fetches.')
  checkRetryOptions(options)
  for (const name of ['staleTime', 'gcTime', 'refetchInterval'] as const) checkAmount(name, options[name])
  return { fetch, options }
}

export function optionsOf(resource: AnyResource | undefined): AnyResource['options'] {
  if (!resource?.options) throw new BelayError('Pass a resource that createResource has made.')
  return resource.options
}
