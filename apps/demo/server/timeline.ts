import type { TimelineEvent } from '../protocol'

/** Of healthy requests, and of all else. They are counted apart, so that the first never push out the second. */
const MOST_EVENTS = 60

let eventCount = 0

/** Adds an event, newest first. One that repeats the last is counted there. */
export function withEvent(
  timeline: TimelineEvent[],
  kind: TimelineEvent['kind'],
  text: string,
): TimelineEvent[] {
  const [last, ...earlier] = timeline
  const time = Date.now()
  if (last?.kind === kind && last.text === text) return [{ ...last, time, times: last.times + 1 }, ...earlier]
  const alike = timeline.filter((event) => (event.kind === 'request') === (kind === 'request'))
  const tooOld = alike[MOST_EVENTS - 1]
  return [{ id: ++eventCount, time, kind, text, times: 1 }, ...timeline.filter((event) => event !== tooOld)]
}
