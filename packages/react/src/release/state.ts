/** What the whole tab shares about reloading. No render changes it. */

/** One token for each piece of work that a reload would lose. */
export const unsavedWork = /* @__PURE__ */ new Set<unknown>()

export interface HeldReload {
  isOutdated: boolean
  reload(): void
}

/** The reloads that would cure an error and were held back, for a fallback to offer. */
export const heldReloads = /* @__PURE__ */ new WeakMap<object, HeldReload>()

export const releaseWatchers = /* @__PURE__ */ new Set<() => void>()

let isOutdated = false

export const getIsOutdated = (): boolean => isOutdated

export function setIsOutdated(finding: boolean): void {
  isOutdated = finding
  releaseWatchers.forEach((watcher) => watcher())
}
