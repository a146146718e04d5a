/** Where a reader stands: the nearest of Belay's scopes, which leads to those around it. */
export interface Place {
  context: Place | null
  /** A boundary or Suspense has one from its first commit. A reset gives a new one. */
  stamp?: { isOfReset?: boolean }
  /** How many of the loads that were read below are under way. */
  waits?: number
  /** The failures thrown from below, by their error, for a boundary to take. */
  thrownLoads?: Map<unknown, CaughtLoad>
  /** A Suspense numbers its tries at its content, and knows the one that last came on screen. */
  latestTry?: number
  shownTry?: number
}

/** A fallback on screen. */
export interface Viewer extends Place {
  /** The boundary whose fallback it is. */
  host: unknown
  reset(): void
}

/** A failed load, as the boundary that catches it sees it. */
export interface CaughtLoad {
  error: unknown
  /** A Belay boundary is rendering its fallback, and will say when that commits. */
  claim(): void
  /** The fallback has committed. Returns what to call when it has gone. */
  show(viewer: Viewer): () => void
}

/** A place and those around it, from the inside out. */
export const chainOf = <Link extends { context: Link | null }>(link: Link | null): Link[] =>
  link ? [link, ...chainOf(link.context)] : []

/**
 * React throws away whatever has not committed each time that it suspends, so only the nearest committed
 * boundary or Suspense can tell that a reader is the one who waited.
 */
export const ownerOf = (place: Place | null): Place | undefined => chainOf(place).find(({ stamp }) => stamp)
