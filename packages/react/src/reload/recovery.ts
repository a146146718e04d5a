/** Leads a failed load through this folder: the policy finds a reason to reload, and the reloader acts on it. */
import { demands, demandWatchers, type Demand } from '../chunks/demand'
import type { LazyOptions } from '../chunks/options'
import { checkAmount } from '../internal/BelayError'
import { hasDom, isServer } from '../internal/environment'
import { within } from '../internal/timers'
import { reloadPage, watchLeaving } from '../tab/leaving'
import { answerOtherTabs } from '../tab/otherTabs'
import { letNewWorkerTakeOver } from '../tab/serviceWorker'
import { getTab } from '../tab/state'
import { hasTypedText, watchTyping } from '../tab/typing'
import { allowanceFor } from './allowance'
import { isRenderWaiting, isTabHeld } from './holds'
import type { ReloadOptions } from './options'
import { LAST_TRY, type Policy } from './policy'
import { createReloader } from './reloader'
import { IS_WAITING, type RouterOptions } from './routerOptions'
import { nextReload, whilePageUnloads, type SharedReload } from './sharedReload'
import type { Verdict } from './verdict'

/** What is known of a load from its start. */
interface Progress {
  shared: SharedReload
  wasCutShort?: boolean
}

/**
 * Options for `lazy` that reload when `policy` says it would help, the count allows it, and it would hurt nobody.
 * A router passes `loadPage`, to load the page that the user is going to.
 */
export function withRecovery(
  policy: Policy,
  options: ReloadOptions & RouterOptions,
  loadPage?: () => void,
): LazyOptions {
  const { [IS_WAITING]: isRouteWaiting, ...publicOptions } = options
  const {
    retry = 1,
    retryDelay,
    storage,
    reload,
    shouldReload,
    holdForTyping = true,
    ...rest
  } = publicOptions
  if (typeof retry !== 'boolean') checkAmount('retry', retry)
  const allowed = retry === true ? Infinity : Number(retry)
  const tryToReload = createReloader({ retryDelay, reload, shouldReload, holdForTyping }, loadPage)
  const reloadNow = reload ?? reloadPage
  const progressOf = new WeakMap<Demand, Progress>()

  function watchTab() {
    if (!hasDom()) return
    if (holdForTyping) watchTyping()
    answerOtherTabs()
  }

  function watchDemand(demand: Demand) {
    watchTab()
    watchLeaving()
    const progress: Progress = { shared: nextReload(reloadNow) }
    progressOf.set(demand, progress)

    return async function cutTriesShort(error: unknown) {
      const verdict = isServer() ? undefined : await policy.afterTry?.(error, demand)
      if (!verdict || !demand.slot.outcome || isTabHeld(holdForTyping)) return
      if (!allowanceFor(verdict, '', Date.now(), allowed, storage).isLeft) return
      progress.wasCutShort = true
      demand.slot.stop(error)
    }
  }

  async function reloadOnRequest() {
    await letNewWorkerTakeOver()
    const timer = setTimeout(() => reloadNow(timer))
  }

  function offerReload(error: unknown, { kind }: Verdict, reloadsSoFar: number) {
    // A file that one reload has failed to bring back will not come with another. Without storage the count is infinite.
    if (kind === 'gone' && reloadsSoFar > 0 && reloadsSoFar < Infinity) return
    if (policy.offersReload || (holdForTyping && hasTypedText()))
      getTab().offers.set(Object(error), { isOutdated: kind === 'new-release', reload: reloadOnRequest })
  }

  const recover: LazyOptions['recover'] = async (failure) => {
    if (isServer()) return rest.recover?.(failure)
    const { error, load, startedAt } = failure
    const demand = demands.get(load)
    const { shared, wasCutShort } = (demand && progressOf.get(demand)) ?? { shared: nextReload(reloadNow) }

    const finding = await policy.afterLoad(error, demand)
    getTab().offers.delete(error as object)
    if (finding) {
      const allowanceOf = (verdict: Verdict) => allowanceFor(verdict, `${load}`, startedAt, allowed, storage)
      const reloadsSoFar = allowanceOf(finding.verdict).spent
      const outcome = await tryToReload({
        ...finding,
        error,
        shared,
        isWaiting: isRouteWaiting ?? (() => isRenderWaiting(demand)),
        allowanceFor: allowanceOf,
      })
      if (outcome === 'held') offerReload(error, finding.verdict, reloadsSoFar)
      // The tries were stopped for a reload that is not to be.
      if (outcome !== 'reloading' && wasCutShort && demand) await within(LAST_TRY, demand.tryQuietly())
    }
    if (!reload) await whilePageUnloads(shared)
    return rest.recover?.(failure)
  }

  // Now, so that typing which comes before the first load counts too.
  watchTab()
  demandWatchers.set(recover, watchDemand)
  return { ...rest, recover }
}
