/** Where a reader is in the tree: the nearest of Belay's boundaries or Suspenses, which leads to those around it. */
export interface Place {
  context: Place | null
  /** React makes a boundary that has not committed anew each time it renders it. */
  hasCommitted?: boolean
  /** For a boundary, the order of its last reset. */
  resetAt?: number
  /** For a Suspense, the order at which it was given the children that last came on screen. */
  contentAt?: number
  /** How many of the resources and images that were read below are loading. */
  waits?: number
  /** The failed load that was last thrown from below. */
  thrownLoad?: CaughtLoad
}

/** A fallback on screen. */
export interface Screen extends Place {
  /** The boundary whose fallback it is. */
  host: unknown
  reset(): void
}

/** A failed load, as the boundary that catches it sees it. */
export interface CaughtLoad {
  error: unknown
  /** The fallback has committed. Returns what to call when it has gone. */
  show(screen: Screen): () => void
}

/** A screen that shows `error` asks to be reset when the value arrives. Returns a cancel function. */
export type Subscribe = (reset: () => void, error: unknown) => () => void

/** A place and those around it, from the inside out. */
export const chainOf = <Link extends { context: Link | null }>(link: Link | null): Link[] =>
  link ? [link, ...chainOf(link.context)] : []
