/** The `recover` that both kinds of reloading give to `lazy`: find out whether a reload helps, and take it to the gate. */
import type { RecoveryEvent } from '../chunks/events'
import type { LastFailure } from '../chunks/lead'
import type { LazyOptions } from '../chunks/options'
import { checkAmount } from '../internal/BelayError'
import { isServer } from '../internal/environment'
import { nextInOrder } from '../internal/order'
import { getTab } from '../internal/tab'
import { within } from '../internal/timers'
import { isAwaited } from '../slot/isAwaited'
import { allowanceOf, reloadAutomatically, whilePageUnloads, type Cause } from './automatic'
import { LAST_TRY } from './evidence'
import { reloadForUser } from './gate'
import { watchTab } from './holds'
import type { ReloadOptions } from './options'
import type { Route, RouteRecover } from './route'
import type { Evidence, Verdict } from './verdict'

export type Failure = LastFailure<Evidence> & { route?: Route }

export interface Finding {
  /** The last check may change it. */
  verdict: Verdict
  /** The last check of the page's address. It is missing if a reload would not help. */
  check?: Cause['check']
}

/** How one kind of reloading decides that a reload would help. */
export interface Policy extends Pick<RouteRecover<Evidence>, 'lookEarly'> {
  /** Returns nothing for an error that is none of its business. */
  examine(failure: Failure, order: number): Promise<Finding | undefined>
  /** It reloads with no evidence. So its events have no verdict, and a fallback offers only a reload that input held. */
  isBlind?: boolean
}

export function withRecovery({ examine, lookEarly, isBlind }: Policy, options: ReloadOptions): LazyOptions {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- `forLazy` is what these leave
  const { retry, retryDelay, storage, reload, shouldReload, holdForTyping, ...forLazy } = options
  if (typeof retry !== 'boolean') checkAmount('retry', retry)
  if (typeof retryDelay !== 'function') checkAmount('retryDelay', retryDelay)

  /** `showError` lets the error show before this has ended. */
  async function decide(failure: Failure, showError: () => void): Promise<RecoveryEvent | undefined> {
    const { error, load, startedAt, demand, route, earlyEvidence } = failure
    const { file, attempt: attempts } = demand?.run.failure ?? {}
    const order = demand?.run.order ?? nextInOrder()
    const { offers } = getTab()
    offers.delete(error as object)

    const finding = await examine(failure, order)
    const verdictKind = () => (isBlind ? undefined : finding?.verdict.kind)
    if (!finding?.check) return { type: 'failed', file, attempts, verdict: verdictKind() }

    const { verdict, check } = finding
    let isErrorShown = false
    const cause: Cause = {
      ...route,
      verdict,
      check,
      error,
      order,
      startedAt,
      loaderText: `${load}`,
      reloaded: () => ({ type: 'reloaded', file, verdict: verdictKind() }),
      isWaiting: () =>
        isErrorShown || (route?.isWaiting() ?? (!demand || demand.by === 'call' || isAwaited(demand.slot))),
      onDelay() {
        isErrorShown = !!reload
        if (reload) showError()
      },
    }
    const outcome = await reloadAutomatically(options, cause)
    if (outcome.type === 'reloading') return

    // The tries were stopped for a reload that is not to be.
    if (earlyEvidence && demand) await within(LAST_TRY, demand.tryQuietly())
    if (outcome.type === 'unreachable') return { type: 'failed', file, attempts, verdict: verdictKind() }

    // A file that one reload has failed to bring back will not come with another. Without storage the count is infinite.
    const { spent } = allowanceOf(options, cause)
    const isInVain = verdict.kind === 'gone' && spent > 0 && spent < Infinity
    if (!isInVain && (!isBlind || outcome.reason === 'input'))
      offers.set(Object(error), {
        isOutdated: verdict.kind === 'new-release',
        reload: () => reloadForUser(reload),
      })
    return { type: 'held', file, verdict: verdictKind(), reason: outcome.reason }
  }

  const recover: RouteRecover<Evidence> = async (failure: Failure) => {
    if (!isServer()) {
      watchTab(holdForTyping)
      await new Promise<unknown>((resolve, reject) => {
        const ending = decide(failure, () => resolve(undefined))
        failure.endWith?.(ending.catch(() => ({ type: 'failed' })))
        ending.then(resolve, reject)
      })
      if (!reload) await whilePageUnloads()
    }
    return forLazy.recover?.(failure)
  }
  recover.lookEarly = lookEarly

  // Now, so that input which comes before the first load counts too.
  watchTab(holdForTyping)
  return { ...forLazy, recover }
}
