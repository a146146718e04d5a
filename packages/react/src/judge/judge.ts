/**
 * The judge is all the code that decides whether to reload: evidence, verdict, holds, and then a reload or an offer.
 * In production it is a file of its own, which is fetched only after a failure.
 */
import type { HoldReason } from '../chunks/events'
import { failedEvent } from '../chunks/load'
import type { FailedLoad } from '../chunks/moduleLoader'
import { ask } from '../chunks/request'
import { callSafely } from '../internal/callSafely'
import { isOnline } from '../internal/environment'
import { getTab } from '../internal/tab'
import { deferred, within } from '../internal/timers'
import type { LiveRelease } from '../release/liveRelease'
import { setRunningStack } from '../release/scripts'
import type { RecoveryOptions } from '../reload/options'
import type { Judge, Ruling } from '../reload/ruling'
import { whenAtRest } from '../slot/signs'
import { allowanceFor } from './allowance'
import { judgeWithPage, LAST_TRY, type LastCheck } from './evidence'
import { examine, findsNewRelease } from './examine'
import { reloadByBelay, whilePageUnloads, type Finding } from './gate'
import { reloadHelps } from './verdict'
import type { Hold } from './work'

/** For these the user is elsewhere, or the app has its own say. So only a fallback offers the reload, and no notice. */
const QUIET_HOLDS: HoldReason[] = ['not-waiting', 'leaving', 'veto']

/** React may hold the commit of an error back for 300 ms. */
const TIME_TO_COMMIT = 350

/** For `reloadOnError`. `navigator.onLine` can be wrongly false, so a request has the last word. */
function findWithoutEvidence(): Finding {
  async function check(): Promise<LastCheck> {
    const isUp = isOnline() || (await ask(location.href, { cache: 'no-store' }))
    return { verdict: { kind: isUp ? 'gone' : 'down' } }
  }
  return { verdict: { kind: 'gone' }, check, isBlind: true }
}

function findKnownRelease(): Finding {
  const file = getTab().liveEntry
  // With the app's own check there is no entry, and its word counts for more than a guess that a page is not the app.
  const release: LiveRelease = { source: file ? 'file' : 'app', kind: 'other', entries: file ? [file] : [] }
  return {
    verdict: { kind: 'new-release', file },
    check: (order, address) => judgeWithPage({ release, files: [], lacksExport: false }, order, address),
  }
}

function offerFor(
  load: FailedLoad,
  { verdict, isBlind }: Finding,
  { reason }: Hold,
  options: RecoveryOptions,
) {
  const isQuiet = QUIET_HOLDS.includes(reason)
  // A file that one reload has failed to bring back will not come with another. Without storage the count is infinite.
  const { spent } = allowanceFor(load, verdict, options)
  const isInVain = verdict.kind === 'gone' && spent > 0 && spent < Infinity
  // With no evidence that a reload helps, Belay offers only one that it would have made.
  if (isInVain || (isBlind && (isQuiet || reason === 'limit'))) return undefined
  return { isOutdated: verdict.kind === 'new-release', isQuiet }
}

/** Takes a finding to the gate, and rules on what has happened there. */
async function rule(
  load: FailedLoad,
  finding: Finding | undefined,
  options: RecoveryOptions,
): Promise<Ruling> {
  const failed = failedEvent(load.failure)
  if (!finding?.check) return { event: { ...failed, verdict: finding?.verdict.kind } }

  const pass = async (isSecondLook: boolean, onDelay?: () => void): Promise<Ruling> => {
    const { about, hold, reload } = await reloadByBelay(load, finding, options, onDelay)
    const held = (by: Hold): Ruling => ({
      event: { type: 'held', ...about, reason: by.reason, control: by.control },
      offer: offerFor(load, finding, by, options),
    })
    if (reload) return { next: reload.ended?.then((typing) => (typing ? held(typing) : {})) }

    // The tries were ended for a reload that is not to be.
    if (load.failure.isCutShort && !isSecondLook) await within(LAST_TRY, load.tryQuietly())
    if (!hold) return { event: { ...failed, ...about } }
    if (!hold.mayGoWithPage || isSecondLook || load.hasArrived()) return held(hold)

    // No router says which page a control belongs to. The error's commit shows that, so look again after it.
    const { offer } = held(hold)
    const committed = new Promise<void>((resolve) => whenAtRest(TIME_TO_COMMIT, resolve, true))
    return { offer: offer && { ...offer, isQuiet: true }, next: committed.then(() => pass(true)) }
  }

  // With the app's own `reload`, the error shows as `retryDelay` begins.
  const [delaying, noteDelay] = deferred<void>()
  const next = pass(false, options.reload && noteDelay)
  return Promise.race([next, delaying.then(() => ({ next }))])
}

/** The navigation is over by now, and the app has heard that the site is down. */
const forBackgroundTry = (load: FailedLoad, options: RecoveryOptions): RecoveryOptions => ({
  ...options,
  route: { isWaiting: load.isShown, staysIfGone: options.route?.staysIfGone },
  onVerdict: (verdict) => reloadHelps(verdict) && callSafely(options.onVerdict, verdict),
})

export const judge: Judge = async ({ about, load, options }, stack) => {
  setRunningStack(stack)
  if (about === 'new-release') return reloadByBelay(load, findKnownRelease(), options).then(() => ({}))
  if (about === 'early') return { isPointless: await findsNewRelease(load, options) }

  const own = about === 'background' ? forBackgroundTry(load, options) : options
  const finding = about === 'any-error' ? findWithoutEvidence() : await examine(load, own)
  const ruling = await rule(load, finding, own)
  if (!options.reload) await whilePageUnloads()
  return ruling
}
