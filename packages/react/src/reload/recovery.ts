/** Belay's own `recover`: find out whether a reload helps, take it to the gate, and offer it if it is held. */
import { emit, type HoldReason, type RecoveryEvent } from '../chunks/events'
import { callSafely, report } from '../internal/callSafely'
import { isServer } from '../internal/environment'
import { noop } from '../internal/noop'
import { getTab, notifySubscribers } from '../internal/tab'
import { within } from '../internal/timers'
import { whenAtRest } from '../slot/signs'
import { discountRetry } from '../tab/visits'
import { watchUser } from '../tab/watchUser'
import { allowanceFor } from './allowance'
import { LAST_TRY } from './evidence'
import { reloadByBelay, whilePageUnloads, type Finding } from './gate'
import { reloadForUser } from './loadPage'
import { markHandled, showNotice } from './notice'
import type { FailedLoad, GateOptions } from './options'
import { reloadHelps } from './verdict'
import type { Hold } from './work'

/** Returns nothing for an error that is none of its business. */
export type Examine = (load: FailedLoad, options: GateOptions) => Promise<Finding | undefined>

/** The load's event. There is none if the page reloads: the next page sends that one. */
type Ending = Promise<RecoveryEvent | undefined>

/** For these the user is elsewhere, or the app has its own say. So only a fallback offers the reload, and no notice. */
const QUIET_HOLDS: HoldReason[] = ['not-waiting', 'leaving', 'veto']

/** React may hold the commit of an error back for 300 ms. */
const TIME_TO_COMMIT = 350

/** When each module's last load ended in its error. */
const failedAt = /* @__PURE__ */ new WeakMap<object, number>()

/** The modules whose last verdict was that a reload would not help for now. */
const undecided = /* @__PURE__ */ new WeakSet<object>()

/** Lets a fallback that shows the load's error offer the reload. */
function makeOffer(load: FailedLoad, finding: Finding, { reason }: Hold, options: GateOptions) {
  const { verdict, isBlind } = finding
  const error = Object(load.error)
  markHandled(error)
  // A file that one reload has failed to bring back will not come with another. Without storage the count is infinite.
  const { spent } = allowanceFor(load, verdict, options)
  const isInVain = verdict.kind === 'gone' && spent > 0 && spent < Infinity
  // With no evidence that it helps, only the reload that Belay would have made is offered.
  if (isInVain || (isBlind && [...QUIET_HOLDS, 'limit'].includes(reason))) return
  const offer = { isOutdated: verdict.kind === 'new-release', reload: () => reloadForUser(options) }
  getTab().offers.set(error, offer)
  notifySubscribers()
  return offer
}

/** `showError` lets the load end in its error while this goes on. */
async function decide(load: FailedLoad, examine: Examine, options: GateOptions, showError = noop): Ending {
  const { file, attempt: attempts } = load.failure ?? {}
  const finding = await examine(load, options)
  if (!finding?.check) return { type: 'failed', file, attempts, verdict: finding?.verdict.kind }
  let outcome = await reloadByBelay(load, finding, options)

  // The tries were ended for a reload that is not to be.
  if (finding.isEarly && !outcome.reload) await within(LAST_TRY, load.tryQuietly!())

  // No router says which page a control belongs to. The error's commit shows that, so look again after it.
  if (outcome.hold?.mayGoWithPage) {
    makeOffer(load, finding, outcome.hold, options)
    showError()
    await new Promise<void>((resolve) => whenAtRest(TIME_TO_COMMIT, resolve, true))
    outcome = await reloadByBelay(load, finding, options)
  }

  const { about, reload } = outcome
  if (reload) showError()
  const hold = reload ? await reload.ended : outcome.hold
  if (!hold) return reload ? undefined : { type: 'failed', ...about, attempts }

  const { reason, control } = hold
  const offer = makeOffer(load, finding, hold, options)
  if (offer && !QUIET_HOLDS.includes(reason)) showNotice(offer, options.notice, load.slot)
  return { type: 'held', ...about, reason, control }
}

function noteEnding({ slot }: FailedLoad, event?: RecoveryEvent) {
  if (slot && event?.type === 'failed' && /down|blocked/.test(`${event.verdict}`)) undecided.add(slot)
}

export async function recoverLoad(load: FailedLoad, examine: Examine, options: GateOptions): Promise<void> {
  if (isServer()) return
  watchUser()
  const { slot = {}, waitingSince } = load
  const { offers, activity } = getTab()
  offers.delete(load.error as object)
  undecided.delete(slot)
  if (activity && failedAt.has(slot)) discountRetry(activity, failedAt.get(slot)!, waitingSince!.time)

  await new Promise<void>((showError) => {
    const deciding = decide(load, examine, options, showError).catch((error) => {
      report(error)
      return { type: 'failed' } as const
    })
    load.ending = deciding
    deciding.then((event) => noteEnding(load, event)).then(showError)
  })
  if (!options.reload) await whilePageUnloads()
  failedAt.set(slot, Date.now())
}

/** For a background try that has failed. A site may come back from an outage with a new release. */
export async function recoverInBackground(load: FailedLoad, examine: Examine, options: GateOptions) {
  const slot = load.slot!
  const files = undecided.has(slot) ? await load.failure?.askHost() : undefined
  if (!files || files.some(({ state }) => state === 'down') || !undecided.delete(slot)) return

  // The navigation is over. That the error is still on screen shows that the user waits.
  const route = { isWaiting: () => slot.viewers.size > 0, staysIfGone: options.route?.staysIfGone }
  const onVerdict: GateOptions['onVerdict'] = (verdict) =>
    reloadHelps(verdict) && callSafely(options.onVerdict, verdict)
  const event = await decide(load, examine, { ...options, route, onVerdict })
  noteEnding(load, event)
  if (event?.type === 'held') emit(event)
}
