/** When Belay offers the reload by a notice of its own. All copies of Belay on the page share one notice. */
import type { EventLog } from '../chunks/events'
import { isChunkLoadError } from '../chunks/isChunkLoadError'
import { textIn } from '../internal/causes'
import { hasDom, listen } from '../internal/environment'
import { getTab, type Notice, type NoticeOptions, type ReloadOffer } from '../internal/tab'
import { after } from '../internal/timers'
import type { Slot } from '../slot/slot'
import { reloadForUser } from './loadPage'
import { createNoticeBox } from './noticeBox'

/** In milliseconds. React may keep a Suspense fallback for 300 before it shows an `ErrorFallback`. */
const TIME_FOR_FALLBACK = 400

function createNotice(): Notice {
  const tab = getTab<EventLog>()
  /** For each part that the notice is about, whether it has arrived. */
  let parts: (() => boolean)[] = []
  let box: HTMLElement | undefined

  function close() {
    box?.remove()
    parts = []
  }

  const isNeeded = () => parts.some((hasArrived) => !hasArrived())
  tab.eventListeners = [...(tab.eventListeners ?? []), () => isNeeded() || close()]

  return {
    close,
    handledErrors: new WeakSet(),
    open(offer, texts, hasArrived) {
      parts.push(hasArrived)
      after(TIME_FOR_FALLBACK, function show() {
        if (tab.offersOnScreen || !isNeeded()) close()
        else if (!box?.isConnected) box = document.body.appendChild(createNoticeBox(offer, texts, close))
      })
    },
  }
}

const getNotice = () => (getTab().notice ??= createNotice())

/** A load's own `notice` option comes first, and then the plugin's. */
export function showNotice(offer: ReloadOffer, option?: NoticeOptions | false, slot?: Slot): void {
  const texts = option ?? getTab().noticeOfPlugin ?? {}
  if (texts && hasDom()) getNotice().open(offer, texts, () => slot?.state.status === 'success')
}

/** Belay has decided whether to offer a reload for this error, so the error gets no notice for reaching no boundary. */
export const markHandled = (error: object): unknown => getNotice().handledErrors.add(error)

/** A chunk error that reaches no boundary makes React take the app off the page, so the notice offers a reload. */
export function watchUncaughtErrors(option?: NoticeOptions | false): void {
  const tab = getTab()
  // In development, React 18 reports even the errors that a boundary has caught.
  if (process.env.NODE_ENV !== 'production' || option === false || tab.isWatchingErrors) return
  tab.isWatchingErrors = true
  listen('error', (event) => {
    const { error } = event as ErrorEvent
    // An error that React has recovered from comes as a `cause`, so that is left out.
    const own = { name: textIn(error, 'name'), message: textIn(error, 'message') }
    if (isChunkLoadError(own) && !getNotice().handledErrors.has(error))
      showNotice({ isOutdated: false, reload: reloadForUser }, option)
  })
}
