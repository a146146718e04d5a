import { noop } from '../internal/noop'
import type { KeptFailure } from './keptFailure'
import type { Wait } from './waiting'

export type SlotState<Value> =
  | { status: 'idle' | 'pending' }
  | { status: 'error'; error: unknown }
  /** `error` is that of a refresh, which leaves the value in place. */
  | { status: 'success'; value: Value; error?: unknown }

/** An async value that can be loaded again: an image, or one key of a resource. */
export interface Slot<Value = unknown> {
  state: SlotState<Value>
  /** The outcome of the pending work, whether that or `set` delivers it. */
  outcome?: Promise<Value>
  /** The value, the pending work, or new work. Safe during a render. */
  load(): Promise<Value>
  set(value: Value): void
  notify?(): void
  /** The load that renders are suspended on. */
  wait?: Wait
  /** The first promise of the latest wait. React wants the same one in a render that it resumes. */
  promiseForUse?: Promise<void>
  /** What its readers throw. */
  failure?: KeptFailure
  /** The resets of the fallbacks that show a failure. They are called when a value arrives. */
  subscribers: Set<() => void>
}

/** Gives a slot its value, and ends the failure that it has had. */
export function fill<Value>(slot: Slot<Value>, value: Value): void {
  slot.outcome = slot.failure = undefined
  slot.state = { status: 'success', value }
  slot.notify?.()
  slot.subscribers.forEach((reset) => reset())
}

/** A slot that is filled once. It is `idle` until then. */
export function createSlot<Value>(work: () => Promise<Value>): Slot<Value> {
  let deliver: (value: Value) => void = noop
  const start = () =>
    new Promise<Value>((resolve, reject) => {
      deliver = resolve
      work().then(slot.set, (error) => {
        slot.outcome = undefined
        reject(error)
      })
    })

  const slot: Slot<Value> = {
    state: { status: 'idle' },
    subscribers: new Set(),
    load: () =>
      slot.state.status === 'success' ? Promise.resolve(slot.state.value) : (slot.outcome ??= start()),
    set(value) {
      if (slot.state.status === 'success') return
      deliver(value)
      fill(slot, value)
    },
  }
  return slot
}
