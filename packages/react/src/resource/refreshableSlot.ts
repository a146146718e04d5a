import { noop } from '../internal/noop'
import { fill, type Slot, type SlotState } from '../slot/slot'

/** A slot whose value can be fetched anew, and whose work can be aborted. */
export interface RefreshableSlot<Value> extends Slot<Value> {
  /** Starts new work, which supersedes the pending work. */
  run(): Promise<Value>
  /** Drops the value. Those who wait for the pending work get the outcome of new work. */
  expire(): void
  /** Aborts the pending work, and fails those who wait for it. */
  stop(): void
  notify(): void
}

type Action = { type: 'start' | 'expire' } | { type: 'fail'; error: unknown }

/** Each change of the state, apart from the arrival of a value. A refresh leaves the old value in place, even if it fails. */
function reduce<Value>(state: SlotState<Value>, action: Action): SlotState<Value> {
  const hasValue = state.status === 'success'
  switch (action.type) {
    case 'start':
      return hasValue ? state : { status: 'pending' }
    case 'fail':
      return hasValue ? { ...state, error: action.error } : { status: 'error', error: action.error }
    case 'expire':
      return { status: 'idle' }
  }
}

export function createRefreshableSlot<Value>(
  work: (signal: AbortSignal) => Promise<Value>,
  notify: () => void,
): RefreshableSlot<Value> {
  let controller: AbortController | undefined
  let resolve: (value: Value) => void = noop
  let reject: (error: unknown) => void = noop

  function dispatch(action: Action) {
    slot.state = reduce(slot.state, action)
  }

  function fail(error: unknown) {
    reject(error)
    controller = slot.outcome = undefined
    dispatch({ type: 'fail', error })
    notify()
  }

  function start() {
    const outcome = (slot.outcome ??= new Promise((...settlers) => ([resolve, reject] = settlers)))
    outcome.catch(noop)
    dispatch({ type: 'start' })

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

  const slot: RefreshableSlot<Value> = {
    state: { status: 'idle' },
    subscribers: new Set(),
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
      controller?.abort()
      controller = undefined
      fill(slot, value)
    },
    expire() {
      slot.failure = undefined
      dispatch({ type: 'expire' })
      if (slot.outcome) start()
      notify()
    },
    stop() {
      controller?.abort()
      if (controller) fail(controller.signal.reason ?? new Error('The load was cancelled.'))
    },
  }
  return slot
}
