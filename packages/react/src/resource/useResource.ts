import { resumeHere, suspendOn } from '../suspense/suspend'
import { controlsOf, type ResourceControls } from './controls'
import { optionsOf } from './createResource'
import type { Entry } from './entry'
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
  const waitFor = (entry: Entry) =>
    entry.slot.state.status !== 'success' && !entry.slot.failure && entry.waitFor(place)
  // Every fetch starts before any entry throws or suspends. One whose failure is then forgotten starts after that.
  entries.forEach(waitFor)
  entries.forEach(({ slot }) => slot.failure?.throwFrom(place))
  const waits = entries.map(waitFor)

  const values = requests.map(([resource], index) => {
    const options = optionsOf(resource)
    const slot = entries[index]?.slot
    const state = slot?.state
    if (state?.status !== 'success' && options.initialValue === undefined) {
      if (!slot) throw leaveToBrowser()
      // React waits for this slot alone, so the failure of another has to wake it.
      entries.forEach((entry) => entry.slot.outcome?.catch(() => slot.wait?.wake()))
      suspendOn(waits[index] as Promise<void>, place, slot)
    }
    resumeHere(slot)
    return state?.status === 'success' ? state.value : options.initialValue
  })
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
