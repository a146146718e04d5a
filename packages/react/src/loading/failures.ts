/**
 * Where loads and boundaries meet.
 *
 * React renders a throwing component several times before a boundary commits, so a failed load has to be kept
 * until it has been shown. Forget it sooner, and it loads again behind the error screen, perhaps for ever. Keep
 * it longer, and the retry button replays it.
 */

export interface KeptFailure {
  error: unknown
  status: 'unseen' | 'shown' | 'healed'
}

/** The failed loads that a render waited for, by their slot. */
export const keptFailures = /* @__PURE__ */ new Map<object, KeptFailure>()

export interface ShownFailure {
  thrown: unknown
  reset(): void
}

/** What Belay's boundaries now show, oldest first. */
export const shownFailures = /* @__PURE__ */ new Set<ShownFailure>()

/** Each is called as a failure enters or leaves that set. */
export const shownWatchers = /* @__PURE__ */ new Set<(shown: ShownFailure) => void>()

/** Notes that a boundary shows a failure. If its load arrived while React was committing, it resets at once. */
export function markShown(shown: ShownFailure): void {
  shownFailures.add(shown)
  shownWatchers.forEach((watcher) => watcher(shown))
  keptFailures.forEach((kept) => {
    if (kept.error !== shown.thrown) return
    if (kept.status === 'healed') shown.reset()
    else kept.status = 'shown'
  })
}

export function unmarkShown(shown: ShownFailure): void {
  shownFailures.delete(shown)
  shownWatchers.forEach((watcher) => watcher(shown))
}
