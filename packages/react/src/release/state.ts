/** What the whole tab shares about reloading. No render changes it. */

/** Each saves its work if it can, and says whether some is still unsaved. */
export const workChecks = /* @__PURE__ */ new Set<() => boolean>()

export const hasUnsavedWork = (): boolean => [...workChecks].some((check) => check())

export interface HeldReload {
  isOutdated: boolean
  reload(): void
}

/** The reloads that would cure an error and were held back, for a fallback to offer. */
export const heldReloads = /* @__PURE__ */ new WeakMap<object, HeldReload>()

export const releaseWatchers = /* @__PURE__ */ new Set<() => void>()

let isOutdated = false

export const getIsOutdated = (): boolean => isOutdated

export function noteNewRelease(): void {
  isOutdated = true
  releaseWatchers.forEach((watcher) => watcher())
}

/** Next.js's error for a Server Action that a deploy has removed. */
export const isRemovedAction = (error: unknown): boolean => Object(error).name === 'UnrecognizedActionError'
