/** When Belay offers the reload by a notice of its own. All copies of Belay on the page share one notice. */
import { isChunkLoadError } from '../chunks/isChunkLoadError'
import { textIn } from '../internal/causes'
import { hasDom, listen } from '../internal/environment'
import { getTab, type NoticeOptions, type ReloadOffer } from '../internal/tab'
import { after } from '../internal/timers'
import { reloadForUser } from '../reload/loadPage'
import type { RecoveryOptions } from '../reload/options'
import { watchUser } from '../tab/watchUser'
import { createNoticeBox } from './noticeBox'

/** In milliseconds. React may keep a Suspense fallback for 300 before it shows an `ErrorFallback`. */
const TIME_FOR_FALLBACK = 400

export function closeNotice(): void {
  const tab = getTab()
  tab.notice?.box?.remove()
  tab.notice = undefined
}

/** The notice stays until the user dismisses it, or until each part that it is about has arrived. */
export function closeIfNeedless(): void {
  const { notice, offersOnScreen } = getTab()
  if (offersOnScreen || notice?.parts.every((hasArrived) => hasArrived())) closeNotice()
}

/** A load's own `notice` option comes first, and then the plugin's. */
export function showNotice(
  offer: ReloadOffer,
  option?: NoticeOptions | false,
  hasArrived = () => false,
): void {
  const tab = getTab()
  const texts = option ?? tab.noticeOfPlugin ?? {}
  if (!texts || !hasDom()) return
  tab.notice ??= { parts: [] }
  tab.notice.parts.push(hasArrived)
  after(TIME_FOR_FALLBACK, () => {
    closeIfNeedless()
    if (tab.notice && !tab.notice.box?.isConnected)
      tab.notice.box = document.body.appendChild(createNoticeBox(offer, texts, closeNotice))
  })
}

/** A chunk error that reaches no boundary makes React take the app off the page, so the notice offers a reload. */
function onUncaughtError({ error }: ErrorEvent, option?: NoticeOptions | false) {
  // An error that React has recovered from comes as a `cause`, so that is left out.
  const own = { name: textIn(error, 'name'), message: textIn(error, 'message') }
  if (isChunkLoadError(own) && !getTab().offers?.has(error))
    showNotice({ isOutdated: false, reload: reloadForUser }, option)
}

/** Begins to watch the user, and what opens and closes the notice. Only the first call in a tab does anything. */
export function watchPage({ notice }: RecoveryOptions): void {
  const tab = getTab()
  if (!hasDom() || tab.activity) return
  watchUser()
  tab.eventListeners = [...(tab.eventListeners ?? []), closeIfNeedless]
  // In development, React 18 reports even the errors that a boundary has caught.
  if (process.env.NODE_ENV === 'production')
    listen('error', (event) => onUncaughtError(event as ErrorEvent, notice))
}
