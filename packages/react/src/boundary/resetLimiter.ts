import { noop } from '../internal/noop'
import { after } from '../internal/timers'

/** Below the 50 nested updates at which React gives up on the whole app, even at two updates a round. */
const MOST_RESETS_PER_SECOND = 20

/** A loop with slow rounds never reaches that rate. It is known by resets that come before the fallback has settled. */
const MOST_IN_A_ROW = 20

/** Children that have stood for this many milliseconds were in no loop. */
export const HEALTHY = 10_000

/** How long the keys have to rest before a reset that was held back is made up for. */
const REST = 100

/** A change of keys this soon after a late reset may be its own echo. That many in a row are a loop. */
const ECHO_TIME = 50
const MOST_ECHOES = 3

/** Ends a loop of resets. It tells whether a reset may run now, and else calls `runLate` once things are calm. */
export function createResetLimiter(): (isInRow: boolean, runLate?: () => void) => boolean {
  let times: number[] = []
  let inRow = 0
  let lateAt = 0
  let echoes = 0
  let cancelLate = noop
  let hasWarned = false

  return (isInRow, runLate) => {
    const now = Date.now()
    times = times.filter((time) => Math.abs(now - time) < 1000)
    inRow = isInRow ? inRow + 1 : 0
    if (times.length < MOST_RESETS_PER_SECOND && inRow <= MOST_IN_A_ROW) {
      cancelLate()
      times.push(now)
      return true
    }
    echoes = isInRow || now - lateAt < ECHO_TIME ? echoes + 1 : 0
    if (runLate && echoes < MOST_ECHOES) {
      cancelLate()
      cancelLate = after(REST, () => {
        lateAt = Date.now()
        times.fill(lateAt)
        runLate()
      })
    } else if (process.env.NODE_ENV !== 'production' && !hasWarned) {
      hasWarned = true
      console.warn(
        `Belay: an ErrorBoundary was reset ${MOST_RESETS_PER_SECOND} times within a second or in a row, so its fallback ` +
          'stays. Look for a reset in an effect or in onError, or a resetKeys item that is new on each render.',
      )
    }
    return false
  }
}
