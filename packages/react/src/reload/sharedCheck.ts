import { nextInOrder } from '../internal/order'

/** For how many milliseconds a result is good. */
const FRESH = 2000

/**
 * Lets loads share a check. One that is under way serves all. One that has ended serves, for a moment, the loads that
 * began before it did. `order` says when a load began.
 */
export function sharedCheck<Args extends unknown[], Result>(
  check: (...args: Args) => Promise<Result>,
): (order: number, ...args: Args) => Promise<Result> {
  let last: { result: Promise<Result>; order: number; endedAt?: number } | undefined
  return (order, ...args) => {
    if (last && (!last.endedAt || (last.order > order && Date.now() - last.endedAt < FRESH)))
      return last.result
    const next: NonNullable<typeof last> = {
      result: check(...args).finally(() => (next.endedAt = Date.now())),
      order: nextInOrder(),
    }
    last = next
    return next.result
  }
}
