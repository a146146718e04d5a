import type { Slot } from '../slot/slot'

/** A load that someone waits for, as Belay's own `recover` sees it. */
export interface Demand {
  slot: Slot
  /** The files that have failed, as far as they are known. */
  files(): string[]
  /** One more try, of which nobody is told. It fills the slot, or rejects. */
  tryQuietly(): Promise<unknown>
  /** The caller is no render, so there is no telling when it stops waiting. */
  isCall?: boolean
  /** Hears of each try that fails and is not the last. */
  onRetry?: (error: unknown) => void
}

/** The public `load` has the demand in hand, which so gets through an app's own wrapper of `recover`. */
export interface CarriesDemand {
  demand?: Demand
}

/** A `recover` that wants to know of a demand from its start. */
export interface FollowsDemand {
  follow?: (demand: Demand) => void
}
