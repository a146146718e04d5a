import type { CaughtLoad, Place, Viewer } from './place'

/** A load that renders have suspended on. */
export interface Wait {
  /** Resolves when the renders should come back. It never rejects. */
  promise: Promise<void>
  /** Resolves that promise, and puts a new one in its place. */
  wake(): void
  /** Where each reader stood, and in which try of its Suspense. */
  readers: Map<Place | null, number | undefined>
  /** The `Date.now()` of the latest read. */
  readAt: number
  hasFailed?: boolean
}

export interface Lapse {
  /** How long the failure was kept, in milliseconds. */
  patience: number
  /** The other loads that were under way when it was given up. */
  others: Wait[]
}

export interface KeptFailure extends CaughtLoad {
  /** False once the error screen that showed it has gone. */
  isCurrent(): boolean
  /** Whether a reader who did not wait for the load gets this failure too. */
  isSharedWith(place: Place | null): boolean
  /** Throws the error from a render, and lets the boundaries above know which load it is of. */
  throwFrom(place: Place | null): never
}

/** The loads that renders are suspended on, in any root. */
export const openWaits = /* @__PURE__ */ new Set<Wait>()

/** What a slot knows of the renders that read it. */
export interface SlotReaders {
  wait?: Wait
  /** The first promise of the latest wait. React wants the same one in a render that it resumes. */
  promiseForUse?: Promise<void>
  /** The failures that are still to be shown, by the stamp that is owed each. */
  failures?: WeakMap<object, KeptFailure>
  /** The last failure, if it was given up for want of any sign. */
  lapse?: Lapse
  /** The failure that is on screen, or may be. A reader who did not wait for it shares it. */
  onScreen?: KeptFailure
  /** The fallbacks that show a failure. They are reset when a value arrives. */
  viewers: Set<Pick<Viewer, 'reset'>>
  onViewers?: (error: unknown) => void
}
