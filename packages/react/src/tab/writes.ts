/** Counts the writes that the user has begun, which a reload would cut off. */
import type { Activity } from '../internal/activity'
import { getTab } from '../internal/tab'
import { after } from '../internal/timers'
import { wrapRequests } from './requests'

/** A write that begins within this many milliseconds of an action is the user's, as a debounced autosave is. */
export const DEBOUNCE = 1500

/** So is one that begins within this many milliseconds of the end of another of theirs. */
const CHAIN_GAP = 300

/** An app may put an id in each URL, so the list of them is bounded. */
const MOST_URLS = 1000

export function watchWrites(activity: Activity): void {
  /** For each URL to which the app writes by itself, as for a poll or for analytics, when it last did. */
  const writtenByApp = new Map<string, number>()

  function noteOwnWrite(url: string) {
    if (writtenByApp.size >= MOST_URLS) writtenByApp.clear()
    writtenByApp.set(url, Date.now())
  }

  function isUsers(url: string) {
    // With GraphQL, a poll and a button write to the same URL.
    if (activity.isPressing) return true
    const isPoll = Date.now() - writtenByApp.get(url)! < DEBOUNCE
    return !isPoll && (activity.writes > 0 || Date.now() - activity.pressedAt < DEBOUNCE)
  }

  getTab().onWrite = (address) => {
    const url = address.split('?')[0]!
    if (!isUsers(url)) {
      noteOwnWrite(url)
      return () => noteOwnWrite(url)
    }
    // A slow poll may begin just after an action by chance, and that does not save what the user has typed.
    if (!writtenByApp.has(url)) activity.controls.forEach((control) => (control.isUnsent = false))
    activity.writes++
    return () => after(CHAIN_GAP, () => activity.writes--, true)
  }
  wrapRequests()
}
