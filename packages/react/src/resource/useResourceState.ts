import { useEffect, useState } from 'react'
import { controlsOf, type ResourceControls } from './controls'
import type { Resource } from './createResource'
import type { Entry } from './entry'
import { useEntries } from './useEntries'

/** Unless it is `'success'`, `value` is the resource's `initialValue`, if it has one. */
type Status<Value> =
  | { status: 'idle' | 'pending'; value: Value | undefined; error: undefined }
  | { status: 'error'; value: Value | undefined; error: unknown }
  | { status: 'success'; value: Value; error: unknown }

export type ResourceState<Value> = Status<Value> & Omit<ResourceControls<Value, Value | undefined>, 'error'>

export interface ResourceStateOptions {
  /** While `false`, nothing is fetched and the status is `'idle'`. */
  enabled?: boolean
}

type Arguments<Params> = undefined extends Params
  ? [params?: Params, options?: ResourceStateOptions]
  : [params: Params, options?: ResourceStateOptions]

/** Reads a resource without ever suspending or throwing. */
export function useResourceState<Params, Value>(
  resource: Resource<Params, Value>,
  ...[params, { enabled = true } = {}]: Arguments<Params>
): ResourceState<Value> {
  const [entry] = useEntries(enabled ? [[resource, params]] : [])
  const state = entry?.slot.state

  // An error from before this reader came is not its own: it fetches again, and is pending meanwhile.
  const [arrival, setArrival] = useState<{ entry?: Entry; state: typeof state }>({ entry, state })
  if (arrival.entry !== entry) setArrival({ entry, state })
  const needsFetch = state?.status === 'idle' || (state?.status === 'error' && state === arrival.state)
  useEffect(() => {
    if (needsFetch) entry?.slot.load()
  }, [entry, state, needsFetch])

  const result = { ...controlsOf<Value, Value | undefined>(entry), value: resource.options.initialValue }
  if (state?.status === 'success') return { ...result, status: 'success', value: state.value }
  if (state?.status === 'error' && !needsFetch) return { ...result, status: 'error' }
  return { ...result, status: enabled ? 'pending' : 'idle', isFetching: enabled, error: undefined }
}
