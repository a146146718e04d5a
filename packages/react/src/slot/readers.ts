import type { LoadFailure, Place, Viewer } from './place'

/** A load that renders have suspended on. */
export interface Wait {
  /** Resolves when the renders should come back. It never rejects. */
  promise: Promise<void>
  /** Resolves that promise, and puts a new one in its place. */
  wake(): void
  /** Where each reader stood, and in which try of its Suspense. */
  readers: Map<Place | null, number | undefined>
  onRead?: (place: Place | null) => void
}

export interface KeptFailure extends LoadFailure {
  isCurrent(): boolean
  /** Throws the error from a render, and lets the boundaries above know which load it is of. */
  throwFrom(place: Place | null): never
}

/** What a slot knows of the renders that read it. */
export interface SlotReaders {
  wait?: Wait
  /** The failures that are still to be shown, by the stamp that is owed each. */
  failures?: WeakMap<object, KeptFailure>
  /** How many failures in a row were given up for want of any sign. */
  lapses?: number
  /** The failure that was thrown last, until it has left the screen. */
  onScreen?: KeptFailure
  /** The fallbacks that show a failure. They are reset when a value arrives. */
  viewers: Set<Viewer>
  onViewers?: (error: unknown) => void
}
