import { isHidden, listen } from '../internal/environment'
import { noop } from '../internal/noop'
import { after, withJitter } from '../internal/timers'

/** Tries after 2 s, doubling to 30 s, while the tab is visible, until a try succeeds. Returns a cancel function. */
export function heal(tryQuietly: () => Promise<unknown>): () => void {
  let pause = 1000
  let cancelStep = noop

  function rest() {
    if (pause) cancelStep = after(Math.min(withJitter((pause *= 2)), 30_000), attempt, true)
  }

  function attempt() {
    cancelStep()
    if (isHidden()) cancelStep = listen('visibilitychange', attempt, true)
    else tryQuietly().catch(rest)
  }

  rest()
  return () => {
    pause = 0
    cancelStep()
  }
}
