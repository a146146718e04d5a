import { noop } from '../internal/noop'
import { after } from '../internal/timers'

/** Below the 50 nested updates at which React gives up on the whole app, even at two updates a round. */
const MOST_RESETS_PER_SECOND = 20

/** How long the keys have to rest before a reset that was held back is made up for. */
const REST = 100

/** A change of keys this soon after a late reset may be its own echo. That many in a row are a loop. */
const ECHO_TIME = 50
const MOST_ECHOES = 3

/** Ends a loop of resets. It tells whether a reset may run now, and else calls `runLate` once things are calm. */
export function createResetLimiter(): (runLate?: () => void) => boolean {
  let times: number[] = []
  let lateAt = 0
  let echoes = 0
  let cancelLate = noop
  let hasWarned = false

  return (runLate) => {
    const now = Date.now()
    times = times.filter((time) => Math.abs(now - time) < 1000)
    if (times.length < MOST_RESETS_PER_SECOND) {
      cancelLate()
      return times.push(now) > 0
    }
    echoes = now - lateAt < ECHO_TIME ? echoes + 1 : 0
    if (runLate && echoes < MOST_ECHOES) {
      cancelLate()
      cancelLate = after(REST, () => {
        times.fill((lateAt = Date.now()))
        runLate()
      })
    } else if (process.env.NODE_ENV !== 'production' && !hasWarned) {
      hasWarned = true
      console.warn(
        `Belay: an ErrorBoundary was reset ${MOST_RESETS_PER_SECOND} times within a second, so its fallback ` +
          'stays. Look for a reset in an effect or in onError, or a resetKeys item that is new on each render.',
      )
    }
    return false
  }
}
