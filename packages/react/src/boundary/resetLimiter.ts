import { noop } from '../internal/noop'
import { after } from '../internal/timers'

/** React gives up on the whole app after 50 nested updates. This stays below that, even if each reset takes two. */
const MOST_RESETS_PER_SECOND = 20

/** A slow loop never reaches that rate. Belay knows one because each reset comes before the fallback's effects have run. */
const MOST_IN_A_ROW = 20

/** If the children have been on screen for this many milliseconds, their next error is not part of a loop. */
export const HEALTHY = 10_000

/** A reset that was held back runs once `resetKeys` have not changed for this many milliseconds. */
const REST = 100

/** If the keys change this soon after a late reset, that reset may have caused the change. That many in a row are a loop. */
const ECHO_TIME = 50
const MOST_ECHOES = 3

/** Ends a loop of resets. The result returns whether a reset may run now. If not, it calls `runLate` once the keys have stopped changing. */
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
