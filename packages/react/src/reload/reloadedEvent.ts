import { emit, toJson, type RecoveryEvent } from '../chunks/events'
import { listen } from '../internal/environment'
import { tryTo } from '../internal/tryTo'

/*
 * Stored format 1: the value is the JSON of `{ v: 1, at, event }`, where `at` is the time in milliseconds at which the
 * page went. A tab carries it from one release of an app to the next, so later formats must read it.
 */
const KEY = 'belay:reloaded'

/** A page that goes, or comes, later than this is not the work of the reload. */
const MAX_AGE = 60_000

/** Leaves the event for the next page. It is stored only as this one goes, since the user may refuse the reload. Returns a cancel function. */
export function leaveReloadedEvent(event: RecoveryEvent): () => void {
  const askedAt = Date.now()
  const store = () =>
    Date.now() - askedAt < MAX_AGE &&
    tryTo(() => sessionStorage.setItem(KEY, `{"v":1,"at":${Date.now()},"event":${toJson(event)}}`))
  return listen('pagehide', store, { once: true })
}

/** Sends the event that the page before this one has left, once. */
export function takeReloadedEvent(): void {
  tryTo(() => {
    const text = sessionStorage.getItem(KEY)
    sessionStorage.removeItem(KEY)
    const { v, at, event } = JSON.parse(text!)
    if (v === 1 && performance.timeOrigin - at < MAX_AGE)
      emit({ type: 'reloaded', file: event.file, verdict: event.verdict })
  })
}
