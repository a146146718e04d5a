import { noop } from '../internal/noop'
import type { SlotReaders } from './readers'

type SlotState<Value> =
  | { status: 'idle' | 'pending' }
  | { status: 'error'; error: unknown }
  /** `error` is that of a refresh, which leaves the value in place. */
  | { status: 'success'; value: Value; isFetching?: boolean; error?: unknown }

/** An async value that can be loaded again: a module, an image or one key of a resource. */
export interface Slot<Value = unknown> extends SlotReaders {
  state: SlotState<Value>
  /** The outcome of the pending work, whichever run or `set` delivers it. */
  outcome?: Promise<Value>
  /** The value, the pending work, or new work. Safe during a render. */
  load(): Promise<Value>
  /** Starts new work, which supersedes the pending work. */
  run(): Promise<Value>
  set(value: Value): void
  /** Aborts the pending work, and fails those who wait for it. */
  stop(error?: unknown): void
  notify(): void
}

export function createSlot<Value>(work: (signal: AbortSignal) => Promise<Value>, notify = noop): Slot<Value> {
  let controller: AbortController | undefined
  let resolve: (value: Value) => void = noop
  let reject: (error: unknown) => void = noop

  function settle(state: SlotState<Value>) {
    controller?.abort()
    controller = slot.outcome = undefined
    slot.state = state
    notify()
  }

  function fail(error: unknown) {
    const { state } = slot
    reject(error)
    settle(state.status === 'success' ? { ...state, isFetching: false, error } : { status: 'error', error })
  }

  function start() {
    const { state } = slot
    const outcome = (slot.outcome ??= new Promise((...settlers) => ([resolve, reject] = settlers)))
    outcome.catch(noop)
    slot.state = state.status === 'success' ? { ...state, isFetching: true } : { status: 'pending' }

    controller?.abort()
    const { signal } = (controller = new AbortController())
    // Work that has ended is not aborted: its value may be a stream that the signal still governs.
    const ifCurrent =
      <Result>(finish: (result: Result) => void) =>
      (result: Result) => {
        if (signal.aborted) return
        controller = undefined
        finish(result)
      }
    work(signal).then(ifCurrent(slot.set), ifCurrent(fail))
    return outcome
  }

  const slot: Slot<Value> = {
    state: { status: 'idle' },
    viewers: new Set(),
    notify,
    load() {
      if (slot.state.status === 'success') return Promise.resolve(slot.state.value)
      if (slot.outcome) return slot.outcome
      // React forbids updating one component while it renders another.
      Promise.resolve().then(notify)
      return start()
    },
    run() {
      const outcome = start()
      notify()
      return outcome
    },
    set(value) {
      resolve(value)
      slot.failures = slot.lapse = slot.onScreen = undefined
      settle({ status: 'success', value })
      slot.viewers.forEach((viewer) => viewer.reset())
    },
    stop(error) {
      controller?.abort()
      if (controller) fail(error ?? controller.signal.reason ?? new Error('The load was cancelled.'))
    },
  }
  return slot
}
