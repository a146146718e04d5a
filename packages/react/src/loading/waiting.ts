import { keptFailures, shownFailures, type KeptFailure } from './failures'
import type { Slot } from './slot'

/** The loads that renders have suspended on, each with the turn of the last such render. None rejects. */
const waits = /* @__PURE__ */ new Map<Slot, { promise: Promise<void>; turn: number }>()

let turn = 0

/** A number that grows with time, and is the same throughout one synchronous render. */
export function currentTurn(): number {
  Promise.resolve().then(() => turn++)
  return turn
}

/** Whether a render of that turn or a later one still waits. A stalled load from before is not its concern. */
export const isWaitingSince = (since: number): boolean =>
  [...waits.values()].some((wait) => wait.turn >= since)

/*
 * Nobody reports a failure whose render was abandoned, or that a hook threw to a boundary that is not Belay's.
 * Those lapse once no render has waited for anything for a while. They lapse together, because two that took
 * turns would each suspend the render that is about to show the other.
 */
const TIME_TO_RENDER = 2000
const TIME_TO_COMMIT = 500
let lapseAt = 0
let failedInTurn = 0

/** Taken early, so that a test's fake clock, which runs ahead of React inside `act`, ages no failure. */
const now = Date.now

const haveLapsed = () => keptFailures.size && now() > lapseAt && !isWaitingSince(failedInTurn)

function keep(slot: Slot, error: unknown) {
  const failure: KeptFailure = { error, status: 'unseen' }
  keptFailures.set(slot, failure)
  failedInTurn = ++turn
  slot.healers.push(() => {
    if (failure.status === 'unseen') failure.status = 'healed'
    shownFailures.forEach((shown) => shown.thrown === error && shown.reset())
  })
  slot.notify()
}

/**
 * Says what a render that finds a slot empty should do: wait for a promise, or show a failure. It starts
 * `load` if there is neither.
 */
export function waitFor(slot: Slot, load = slot.load): Promise<void> | KeptFailure {
  // A render after a failure was shown is a new start, also for the failures that it hid from view.
  if (keptFailures.get(slot)?.status === 'shown' || haveLapsed()) keptFailures.clear()

  const failure = keptFailures.get(slot)
  if (failure?.status === 'unseen') {
    lapseAt = now() + TIME_TO_COMMIT
    return failure
  }

  const end = () => {
    waits.delete(slot)
    lapseAt = now() + TIME_TO_RENDER
  }
  const promise =
    waits.get(slot)?.promise ??
    load().then(end, (error) => {
      end()
      if (slot.state.status !== 'success') keep(slot, error)
    })
  waits.set(slot, { promise, turn: currentTurn() })
  return promise
}
