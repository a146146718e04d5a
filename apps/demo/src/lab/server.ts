import { useSyncExternalStore } from 'react'
import { NO_FAULTS, type Faults, type LabState, type TimelineEvent } from '../../protocol'

let state: LabState = { faults: NO_FAULTS, release: RELEASE, timeline: [] }
const listeners = new Set<() => void>()

function update(next: LabState) {
  state = next
  listeners.forEach((listener) => listener())
}

/** Counts each change of the faults as it begins and as it ends. An answer that has crossed one may be out of date. */
let changes = 0

// Polled, since a browser has six connections to a host, and an open stream in each tab would use them up.
async function poll() {
  const before = changes
  const text = await fetch('/lab/state').then(
    (response) => response.text(),
    () => undefined,
  )
  if (text && changes === before && text !== JSON.stringify(state)) update(JSON.parse(text))
  setTimeout(poll, 250)
}
poll()

function subscribe(listener: () => void) {
  listeners.add(listener)
  return () => listeners.delete(listener)
}

export const useLab = () => useSyncExternalStore(subscribe, () => state)

/** Tells whether the server took the command. It cannot while the browser itself is offline. */
export const command = (name: string, body: object = {}): Promise<boolean> =>
  fetch(`/lab/${name}`, { method: 'POST', body: JSON.stringify(body), keepalive: true }).then(
    (response) => response.ok,
    () => false,
  )

let lastNote: Promise<unknown> = Promise.resolve()

/** Notes are sent in turn, so that the timeline has them in their order. */
export function note(kind: TimelineEvent['kind'], text: string): void {
  lastNote = lastNote.then(() => command('note', { kind, text }))
}

export function setFaults(change: Partial<Faults>): Promise<boolean> {
  changes++
  update({ ...state, faults: { ...state.faults, ...change } })
  return command('faults', change).finally(() => changes++)
}
