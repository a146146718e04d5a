import { resumeHere, suspendOn } from '../suspense/suspend'
import { controlsOf, type ResourceControls } from './controls'
import type { AnyResource, ParamsOf, Resource } from './types'
import { useEntries, type Request } from './useEntries'

/**
 * An error makes the server send the nearest Suspense fallback for the browser to fill. The digest tells Next.js,
 * and the symbol tells React 19.3 and later, that this is meant and is not to be logged.
 */
const leaveToBrowser = () =>
  Object.assign(new Error('Resources load in the browser. Put a <Suspense> above the reader.'), {
    digest: 'BAILOUT_TO_CLIENT_SIDE_RENDERING',
    [Symbol.for('react.recoverable')]: true,
  })

function useValues(requests: readonly Request[]) {
  const [entries, place] = useEntries(requests)
  // Every fetch starts before any suspends, and a failure does not wait for the rest.
  const waits = entries.map((entry) => entry.slot.state.status !== 'success' && entry.waitFor(place))
  for (const wait of waits) if (wait && 'error' in wait) suspendOn(wait, place)

  const blocking: Promise<void>[] = []
  const values = requests.map(([{ options }], index) => {
    const state = entries[index]?.slot.state
    if (state?.status === 'success') return state.value
    if (options.initialValue === undefined) {
      if (!state) throw leaveToBrowser()
      blocking.push(waits[index] as Promise<void>)
    }
    return options.initialValue
  })
  // Several entries have no one promise that a later render could give to `use` again.
  const only = entries.length === 1 ? entries[0]!.slot : undefined
  if (blocking.length) suspendOn(Promise.race(blocking), place, only)
  resumeHere(only)
  return { values, entries }
}

/** Reads a resource. It suspends until there is a value, and throws a failed first fetch to the boundary. */
export function useResource<Params, Value>(
  resource: Resource<Params, Value>,
  ...[params]: ParamsOf<Params>
): [value: Value, controls: ResourceControls<Value>] {
  const { values, entries } = useValues([[resource, params]])
  return [values[0], controlsOf(entries[0])]
}

type RequestFor<Given> =
  Given extends Resource<infer Params, infer Value>
    ? readonly [resource: Resource<Params, Value>, ...ParamsOf<Params>]
    : never

type ValueOf<Given> = Given extends AnyResource ? Awaited<ReturnType<Given['fetch']>> : never

/** Reads several resources, all fetched at once: `useResources([user, id], [posts, id])`. */
export function useResources<const Requests extends readonly Request[]>(
  ...requests: Requests & { [Index in keyof Requests]: RequestFor<Requests[Index][0]> }
): { -readonly [Index in keyof Requests]: ValueOf<Requests[Index][0]> } {
  return useValues(requests).values as never
}
