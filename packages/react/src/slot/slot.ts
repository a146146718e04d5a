import { noop } from '../internal/noop'
import type { SlotReaders } from './readers'

type SlotState<Value> =
  | { status: 'idle' | 'pending' }
  | { status: 'error'; error: unknown }
  /** `error` is that of a refresh, which leaves the value in place. */
  | { status: 'success'; value: Value; error?: unknown }

/** An async value that can be loaded again: a module, an image or one key of a resource. */
export interface Slot<Value = unknown> extends SlotReaders {
  state: SlotState<Value>
  /** The outcome of the pending work, whether that or `set` delivers it. */
  outcome?: Promise<Value>
  /** The value, the pending work, or new work. Safe during a render. */
  load(): Promise<Value>
  set(value: Value): void
  notify?(): void
}

/** Gives a slot its value, and ends the failures that it has had. */
export function fill<Value>(slot: Slot<Value>, value: Value): void {
  slot.outcome = slot.failures = slot.lapse = slot.onScreen = undefined
  slot.state = { status: 'success', value }
  slot.notify?.()
  slot.viewers.forEach((viewer) => viewer.reset())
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
    viewers: new Set(),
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
