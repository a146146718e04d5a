/** A reload would cut off the request that a form's submit has begun. Resource timings tell when that has ended. */
import { withoutHash } from '../chunks/request'
import { listen } from '../internal/environment'
import { getTab } from '../internal/tab'
import { after } from '../internal/timers'
import { tryTo } from '../internal/tryTo'
import { SEARCH } from './controls'

/** From the submit. Some forms make no request. */
const LONGEST_WAIT = 10_000

export function noteSubmit({ target, timeStamp }: Event): void {
  // An app may send an event of its own under this name.
  if (!(target instanceof Element) || target.closest(SEARCH)) return
  const tab = getTab()
  const ownRequests: string[] = []

  /** The app and Belay may ask for the same URL, so each of Belay's requests accounts for one timing. */
  function isAppsRequest({ name, initiatorType, startTime }: PerformanceResourceTiming) {
    if (!/fetch|xmlhttprequest/.test(initiatorType) || startTime < timeStamp) return false
    const own = ownRequests.findIndex((url) => withoutHash(url) === withoutHash(name))
    if (own >= 0) ownRequests.splice(own, 1)
    return own < 0
  }

  const answered = new Promise<void>((resolve) => {
    // Jest's jsdom has no observer.
    const observer = tryTo(
      () =>
        new PerformanceObserver((list) => {
          if ((list.getEntries() as PerformanceResourceTiming[]).some(isAppsRequest)) end()
        }),
    )
    const stopClock = after(LONGEST_WAIT, end, true)
    function end() {
      observer?.disconnect()
      stopClock()
      if (tab.submit?.ownRequests === ownRequests) tab.submit = undefined
      resolve()
    }
    observer?.observe({ entryTypes: ['resource'] })
  })
  tab.submit = { answered, ownRequests }
}

export const watchSubmits = (): unknown => listen('submit', noteSubmit, true)

export async function untilSubmitsAreAnswered(): Promise<void> {
  while (getTab().submit) await getTab().submit!.answered
}
