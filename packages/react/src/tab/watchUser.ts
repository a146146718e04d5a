import { hasDom, pathOf } from '../internal/environment'
import { getTab } from '../internal/tab'
import { watchControls } from './controls'
import { watchLeaving } from './leaving'
import { answerOtherTabs } from './otherTabs'
import { watchVisits } from './visits'
import { watchWrites } from './writes'

/** Begins to note what the user does. The first copy of Belay that calls this watches for all. */
export function watchUser(): void {
  const tab = getTab()
  if (!hasDom()) return
  answerOtherTabs()
  if (tab.activity) return
  // This code may be in a chunk that has loaded long after the page.
  const actions = performance.getEntriesByType?.('first-input').length ?? 0
  const visit = { path: pathOf(), actions, cameAt: 0, lastAt: 0 }
  tab.activity = { visit, controls: new Set(), pressedAt: 0, writes: 0 }
  watchVisits(tab.activity)
  watchControls(tab.activity)
  watchWrites(tab.activity)
  watchLeaving()
}
