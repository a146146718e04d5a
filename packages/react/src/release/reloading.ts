import type { CarriesDemand, Demand } from '../chunks/demand'
import type { LazyOptions } from '../chunks/options'
import { checkAmount } from '../internal/BelayError'
import { report } from '../internal/callSafely'
import { isOnline, isServer } from '../internal/environment'
import { within } from '../internal/timers'
import { isAwaited } from '../slot/isAwaited'
import { allowanceFor, type Allowance } from './allowance'
import { depart, nextDeparture, permits, whilePageGoes, type Departure } from './departure'
import { isLeaving, reloadPage, watchLeaving } from './leaving'
import type { ReloadOptions } from './options'
import { letNewWorkerTakeOver } from './serviceWorker'
import { hasUnsavedWork, heldReloads } from './state'
import type { Verdict } from './verdict'

/** How one kind of reloading decides that a reload would help. */
export interface Judge {
  /** The verdict on a load that has failed for good, if a reload would help. */
  last(error: unknown, demand?: Demand, early?: Verdict): Promise<Verdict | undefined>
  /** A verdict that makes the remaining tries pointless. */
  early?(error: unknown): Promise<Verdict | undefined>
}

/** Enough for an import of files that are there. */
export const LAST_TRY = 2000

/** What is known of a load from its start. */
interface Followed {
  departure: Departure
  verdict?: Verdict
}

/** Options for `lazy` that reload when `judge` says it would help, the count allows it, and it would hurt nobody. */
export function reloading(
  judge: Judge,
  options: Omit<ReloadOptions, 'isOutdated' | 'onVerdict'>,
): LazyOptions {
  const { retry = 1, retryDelay = 0, storage, reload = reloadPage, shouldReload, ...rest } = options
  if (typeof retry !== 'boolean') checkAmount('retry', retry)
  if (typeof retryDelay !== 'function') checkAmount('retryDelay', retryDelay)
  const allowed = retry === true ? Infinity : Number(retry)
  const isPageReload = reload === reloadPage
  const followed = new WeakMap<Demand, Followed>()

  const isFree = () => !hasUnsavedWork() && !isLeaving()
  const isHarmless = async (demand?: Demand) =>
    isFree() && (!demand || demand.isCall || (await isAwaited(demand.slot))) && isFree()

  function follow(demand: Demand) {
    watchLeaving()
    const known: Followed = { departure: nextDeparture(reload) }
    followed.set(demand, known)
    demand.onRetry = async (error) => {
      const verdict = isServer() ? undefined : await judge.early?.(error)
      if (!verdict || !demand.slot.outcome || !isFree()) return
      if (!allowanceFor(verdict, '', Date.now(), allowed, storage).isLeft) return
      known.verdict = verdict
      demand.slot.stop(error)
    }
  }

  /** Tells whether a reload is on its way. */
  async function leave(departure: Departure, allowance: Allowance, error: unknown, demand?: Demand) {
    if (departure.isOver) return allowance.spend(Date.now(), false)
    if (!(await isHarmless(demand)) || !(await permits(departure, shouldReload, error))) return false
    const delay = typeof retryDelay === 'function' ? retryDelay(allowance.spent) : retryDelay
    if (!allowance.spend(Date.now() + delay, true)) return false

    const wasOnline = isOnline()
    const departing = new Promise<ReturnType<typeof setTimeout>>((resolve) => {
      const timer = setTimeout(() => resolve(timer), delay)
    }).then(async (timer) => {
      await letNewWorkerTakeOver()
      // Time has passed, in which the user may have moved on. With a `reload` given, the wait has ended anyway.
      if ((isOnline() || !wasOnline) && (await isHarmless(isPageReload ? demand : undefined)))
        depart(departure, reload, timer)
      return departure.isOver
    })
    departure.going = departing.catch(report)
    return !isPageReload || departing
  }

  const reloadOnRequest = async () => {
    await letNewWorkerTakeOver()
    const timer = setTimeout(() => reload(timer))
  }

  const recover: LazyOptions['recover'] = async (failure) => {
    const { error, load, startedAt } = failure
    const { demand } = load as CarriesDemand
    const known = (demand && followed.get(demand)) ?? { departure: nextDeparture(reload) }
    const verdict = isServer() ? undefined : await judge.last(error, demand, known.verdict)
    heldReloads.delete(error as object)
    if (verdict) {
      const allowance = allowanceFor(verdict, `${load}`, startedAt, allowed, storage)
      const isGoing = allowance.isLeft && (await leave(known.departure, allowance, error, demand))
      // The tries were cut short for a reload that is not to be.
      if (!isGoing && known.verdict) await within(LAST_TRY, demand!.tryQuietly())
      // A file that a reload has failed to bring back will not come with another.
      const isFutile = verdict.kind === 'gone' && allowance.spent > 0 && allowance.spent < Infinity
      if (!isGoing && !isFutile && judge.early)
        heldReloads.set(Object(error), {
          isOutdated: verdict.kind === 'new-release',
          reload: reloadOnRequest,
        })
    }
    if (isPageReload) await whilePageGoes(known.departure)
    return rest.recover?.(failure)
  }

  return { ...rest, recover: Object.assign(recover, { follow }) }
}
