import { useSyncExternalStore } from 'react'
import { NO_FAULTS, type Faults, type LabState, type TimelineEvent } from '../../protocol'

let state: LabState = { faults: NO_FAULTS, release: RELEASE, timeline: [] }
const listeners = new Set<() => void>()

function update(next: LabState) {
  state = next
  listeners.forEach((listener) => listener())
}

new EventSource('/lab/state').onmessage = ({ data }) => update(JSON.parse(data))

function subscribe(listener: () => void) {
  listeners.add(listener)
  return () => listeners.delete(listener)
}

export const getLab = () => state
export const useLab = () => useSyncExternalStore(subscribe, getLab)

/** Tells whether the server took the command. It cannot while the browser itself is offline. */
export const command = (name: string, body: object = {}): Promise<boolean> =>
  fetch(`/lab/${name}`, { method: 'POST', body: JSON.stringify(body), keepalive: true }).then(
    (response) => response.ok,
    () => false,
  )

export const note = (kind: TimelineEvent['kind'], text: string): void => void command('note', { kind, text })

export function setFaults(change: Partial<Faults>): Promise<boolean> {
  update({ ...state, faults: { ...state.faults, ...change } })
  return command('faults', change)
}
