import { useEffect, useState } from 'react'
import { controlsOf, type ResourceControls } from './controls'
import { optionsOf } from './createResource'
import type { Resource } from './types'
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

/** What a reader finds as it comes. An error that is on nobody's screen is old. */
function arriveAt(entry: Entry | undefined) {
  const state = entry?.slot.state
  const found = state?.status === 'error' ? state : undefined
  return { entry, found, isOld: !entry?.isErrorOnScreen() }
}

/** Reads a resource without ever suspending or throwing. */
export function useResourceState<Params, Value>(
  resource: Resource<Params, Value>,
  ...[params, options]: Arguments<Params>
): ResourceState<Value> {
  const { enabled = true } = options ?? {}
  const [[entry]] = useEntries(enabled ? [[resource, params]] : [])
  const state = entry?.slot.state

  // An old error is fetched again, and is pending meanwhile. One on screen is shared, or a panel that mounts to
  // show it would start the fetch that unmounts it.
  const [arrival, setArrival] = useState(() => arriveAt(entry))
  if (arrival.entry !== entry) setArrival(arriveAt(entry))
  const isFound = !!state && state === arrival.found
  const needsFetch = state?.status === 'idle' || (isFound && arrival.isOld)
  useEffect(() => {
    // Those who showed the error may have gone in the very commit that brought this reader.
    if (needsFetch || (isFound && !entry?.isErrorOnScreen())) entry?.slot.load()
  }, [entry, state, needsFetch, isFound])

  const result = { ...controlsOf<Value, Value | undefined>(entry), value: optionsOf(resource).initialValue }
  if (state?.status === 'success') return { ...result, status: 'success', value: state.value }
  if (state?.status === 'error' && !needsFetch) return { ...result, status: 'error' }
  return { ...result, status: enabled ? 'pending' : 'idle', isFetching: enabled, error: undefined }
}
