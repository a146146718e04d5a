/** When the one line offers the reload by a notice of its own. */
import type { EventLog } from '../chunks/events'
import { isChunkLoadError } from '../chunks/isChunkLoadError'
import { textIn } from '../internal/causes'
import { listen } from '../internal/environment'
import { getTab, type ReloadOffer } from '../internal/tab'
import { after } from '../internal/timers'
import { reloadForUser } from '../reload/gate'
import type { Slot } from '../slot/slot'
import { createNoticeBox } from './noticeBox'
import type { NoticeOptions } from './seam'

/** In milliseconds. React may keep a Suspense fallback for 300 before it shows an `ErrorFallback`. */
const TIME_FOR_FALLBACK = 400

/** The first copy of Belay that calls this looks after the notice for all. */
export function installNotice(texts: NoticeOptions): void {
  const tab = getTab<EventLog>()
  if (tab.notice) return
  const heldErrors = new WeakSet<object>()
  /** The parts that it is about. One that has no slot never arrives. */
  let missing: (Slot | undefined)[] = []
  let box: HTMLElement | undefined

  function close() {
    box?.remove()
    missing = []
  }

  const isNeeded = () => missing.some((slot) => slot?.state.status !== 'success')

  function open(offer: ReloadOffer, slot?: Slot) {
    missing.push(slot)
    after(TIME_FOR_FALLBACK, function show() {
      if (tab.offersOnScreen || !isNeeded()) close()
      else if (!box?.isConnected) box = document.body.appendChild(createNoticeBox(offer, texts, close))
    })
  }

  tab.notice = {
    close,
    onHeld(error, offer, slot) {
      heldErrors.add(error)
      if (offer) open(offer, slot as Slot)
    },
  }
  tab.eventListeners = [...(tab.eventListeners ?? []), () => isNeeded() || close()]

  // React reports here an error that has reached no boundary. One that it has recovered from comes as a `cause`.
  listen('error', (event) => {
    const { error } = event as ErrorEvent
    if (
      isChunkLoadError({ name: textIn(error, 'name'), message: textIn(error, 'message') }) &&
      !heldErrors.has(error)
    )
      open({ isOutdated: false, reload: reloadForUser })
  })
}
