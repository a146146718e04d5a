import { noop } from '../internal/noop'
import type { Entry } from './entry'

export interface ResourceControls<Value, Old = Value> {
  /** Fetches again while the old value stays on screen. It never rejects: a failure goes to `error`. */
  refresh: () => Promise<void>
  /** Drops the value, so that readers suspend. */
  expire: () => void
  /** Writes the value, and aborts a pending request for it. */
  mutate: (next: Value | ((old: Old) => Value)) => void
  isFetching: boolean
  /** What the last refresh failed with. */
  error: unknown
}

/** A reader has no entry on the server, in hydration, or while it is not enabled. */
const INERT = { refresh: async () => {}, expire: noop, mutate: noop }

export const controlsOf = <Value, Old>(entry: Entry | undefined): ResourceControls<Value, Old> => ({
  ...(entry?.controls ?? INERT),
  isFetching: !!entry?.slot.outcome,
  error: (entry?.slot.state as { error?: unknown } | undefined)?.error,
})
