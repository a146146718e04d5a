import { listen } from '../internal/environment'
import { getTab } from '../internal/tab'

/** A download, a 204 and a user who stays all begin like leaving, and nothing says that they have ended. */
export const LONGEST_NAVIGATION = 20_000

function noteLeaving() {
  const tab = getTab()
  if (!tab.isReloading) tab.leftAt = performance.now()
  // Later, because another copy of Belay may have a listener for this same event.
  setTimeout(() => (tab.isReloading = false))
}

/** The page may come back, from the back/forward cache. */
const noteLeft = () => delete getTab().leftAt

export function watchLeaving(): void {
  listen('beforeunload', noteLeaving)
  listen('pagehide', noteLeft)
}

/** Whether the user is on the way to another document. A reload would cancel that. */
export const isLeaving = (): boolean =>
  performance.now() - (getTab().leftAt ?? -Infinity) < LONGEST_NAVIGATION
