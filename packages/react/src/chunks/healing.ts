/**
 * Background tries for the loads whose failure is on screen. To spare a server that is down, the whole tab tries only
 * a few of them in each round. As soon as one has arrived, it tries all the others.
 */
import { isHidden, listen } from '../internal/environment'
import { noop } from '../internal/noop'
import { after, withJitter } from '../internal/timers'

/** It resolves to its failure, or to nothing if the module has arrived. */
type QuietTry = () => Promise<unknown>

const FIRST_PAUSE = 2000
const LONGEST_PAUSE = 30_000
const TRIES_PER_ROUND = 2

let queue: QuietTry[] = []
let pause = 0
let cancelRound = noop

function rest(ms: number) {
  cancelRound()
  pause = ms
  cancelRound = after(Math.min(withJitter(ms), LONGEST_PAUSE), playRound, true)
}

function playRound() {
  cancelRound()
  if (isHidden()) {
    cancelRound = listen('visibilitychange', playRound, true)
    return
  }
  const chosen = queue.slice(0, TRIES_PER_ROUND)
  const others = queue.slice(TRIES_PER_ROUND)
  queue = [...others, ...chosen]
  rest(pause * 2)
  const tryOthers = () => others.splice(0).forEach((tryQuietly) => queue.includes(tryQuietly) && tryQuietly())
  chosen.forEach((tryQuietly) => tryQuietly().then((failure) => failure || tryOthers()))
}

/** Tries after 2 s, doubling to 30 s, while the tab is visible. Returns a cancel function. */
export function heal(tryQuietly: QuietTry): () => void {
  if (!queue.length || pause > FIRST_PAUSE) rest(FIRST_PAUSE)
  queue.unshift(tryQuietly)
  return () => {
    queue = queue.filter((other) => other !== tryQuietly)
    if (!queue.length) cancelRound()
  }
}
