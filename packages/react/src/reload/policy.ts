import type { Demand } from '../chunks/demand'
import type { Verdict } from './verdict'

/** A reason to reload. */
export interface Finding {
  verdict: Verdict
  /** The last check, made when nothing else holds the reload. Returns the verdict as it is then, if it still helps. */
  confirm(): Promise<Verdict | undefined>
}

/** How one kind of reloading decides that a reload would help. */
export interface Policy {
  /** After a try that is not the last: a verdict that makes the other tries pointless. */
  afterTry?(error: unknown, demand: Demand): Promise<Verdict | undefined>
  /** After the last try. */
  afterLoad(error: unknown, demand?: Demand): Promise<Finding | undefined>
  /** Whether a fallback offers each reload that was held back, and not only one that typed text held. */
  offersReload?: boolean
}

/** Enough for an import of files that are there. */
export const LAST_TRY = 2000
