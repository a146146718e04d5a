/** What each fault is. What Belay then does is for the timeline to say. */
import type { Faults } from '../../protocol'

export const NETWORK_TEXTS: Record<Faults['network'], [label: string, hint: string]> = {
  good: ['Good', 'Every request is answered.'],
  flaky: ['Flaky', 'After each page load, each chunk gets one 503 first.'],
  slow: ['Slow', 'Each answer takes 1.5 s.'],
  stalled: ['Stalled', 'The first request for each chunk hangs until you pick another state.'],
  blocked: ['Blocked', 'No chunk gets through, as with an ad blocker.'],
  down: ['Down', 'The app’s server answers nothing.'],
}
