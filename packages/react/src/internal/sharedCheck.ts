import { nextInOrder } from './order'

/** For how many milliseconds a result is good. */
const FRESH = 2000

/**
 * Lets loads share a check. One that is under way serves all. One that has ended serves, for a moment, the loads that
 * began before it did. `order` says when a load began. Only checks with the same first argument are shared.
 */
export function sharedCheck<Args extends unknown[], Result>(
  check: (...args: Args) => Promise<Result>,
): (order: number, ...args: Args) => Promise<Result> {
  let last: { result: Promise<Result>; order: number; subject: unknown; endedAt?: number } | undefined
  return (order, ...args) => {
    const isRecent = last && (!last.endedAt || (last.order > order && Date.now() - last.endedAt < FRESH))
    if (isRecent && last!.subject === args[0]) return last!.result
    const next: NonNullable<typeof last> = {
      result: check(...args).finally(() => (next.endedAt = Date.now())),
      order: nextInOrder(),
      subject: args[0],
    }
    last = next
    return next.result
  }
}
