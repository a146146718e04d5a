import type { Slot } from '../slot/slot'
import type { Importer } from './importerType'

/** A load that somebody waits for, as Belay's own `recover` sees it. */
export interface Demand {
  slot: Slot
  importer: Importer<unknown>
  /** One more try, of which nobody is told. It fills the slot, or rejects. */
  tryQuietly(): Promise<unknown>
  /** A function call waits, and not a render. So there is no telling when it stops waiting. */
  isCall?: boolean
}

/** Is told of a demand as it begins. It returns a listener for each try that fails and is not the last. */
export type DemandWatcher = (demand: Demand) => (error: unknown) => void

/*
 * The public options and events have no field for either of these, so they are looked up.
 */

/** The current demand, by the `load` that `recover` is given. An app's own wrapper of `recover` passes that on. */
export const demands = /* @__PURE__ */ new WeakMap<object, Demand>()

/** By the `recover` function that each belongs to. */
export const demandWatchers = /* @__PURE__ */ new WeakMap<object, DemandWatcher>()
