/** Notes what the user does. Whether that holds a reload is for the judge to say, once a load has failed. */
import type { Activity } from '../internal/activity'
import { hasDom, listen, pathOf } from '../internal/environment'
import { getTab, hasUnsavedWork, type Tab } from '../internal/tab'
import { tryTo } from '../internal/tryTo'
import { watchControls } from './controls'
import { watchVisits } from './visits'
import { watchWrites } from './writes'

function watchLeaving(tab: Tab) {
  listen('beforeunload', () => {
    if (!tab.isReloading) tab.leftAt = performance.now()
    tab.isReloading = false
  })
  // The page may come back, from the back/forward cache.
  listen('pagehide', () => (tab.leftAt = undefined))
}

/** Another tab's reload may let a new service worker take over, which reloads this tab too. So a tab in use objects. */
function answerOtherTabs(activity: Activity) {
  const channel = new BroadcastChannel('belay')
  channel.onmessage = ({ data }) => {
    if (data === 'may-reload?' && (hasUnsavedWork() || activity.visit.actions || activity.controls.size))
      channel.postMessage('no')
  }
  return channel
}

/** The first copy of Belay that calls this watches for all. */
export function watchUser(): void {
  const tab = getTab()
  if (!hasDom() || tab.activity) return
  // This code may be in a chunk that has loaded long after the page.
  const actions = performance.getEntriesByType?.('first-input').length ?? 0
  const visit = { path: pathOf(), actions, cameAt: 0, lastAt: 0 }
  const activity = (tab.activity = { visit, controls: new Set(), pressedAt: 0, editedAt: 0, writes: 0 })
  watchVisits(activity)
  watchControls(activity)
  watchWrites(activity)
  watchLeaving(tab)
  // In a sandboxed frame, reading `serviceWorker` throws.
  tab.channel = tryTo(() => navigator.serviceWorker && answerOtherTabs(activity))
}
