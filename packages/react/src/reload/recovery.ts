/** Belay's own `recover`: find out whether a reload helps, take it to the gate, and offer it if it is held. */
import type { HoldReason, RecoveryEvent } from '../chunks/events'
import { isServer } from '../internal/environment'
import { getTab } from '../internal/tab'
import { within } from '../internal/timers'
import { allowanceFor } from './allowance'
import { LAST_TRY } from './evidence'
import { reloadByBelay, reloadForUser, whilePageUnloads, type Finding } from './gate'
import { watchTab } from './holds'
import type { FailedLoad, GateOptions } from './options'

/** Returns nothing for an error that is none of its business. */
export type Examine = (load: FailedLoad, options: GateOptions) => Promise<Finding | undefined>

/** The load's event. There is none if the page reloads: the next page sends that one. */
type Ending = Promise<RecoveryEvent | undefined>

/** For these the user is elsewhere, or the app has its own say. So only a fallback offers the reload, and no notice. */
const QUIET_HOLDS: HoldReason[] = ['not-waiting', 'leaving', 'veto']

function offerReload(load: FailedLoad, finding: Finding, reason: HoldReason, options: GateOptions) {
  const { offers, notice } = getTab()
  const { verdict, isBlind } = finding
  const error = Object(load.error)
  // A file that one reload has failed to bring back will not come with another. Without storage the count is infinite.
  const { spent } = allowanceFor(load, verdict, options)
  const isInVain = verdict.kind === 'gone' && spent > 0 && spent < Infinity
  if (!isInVain && (!isBlind || reason === 'input'))
    offers.set(error, { isOutdated: verdict.kind === 'new-release', reload: () => reloadForUser(options) })
  notice?.onHeld(error, QUIET_HOLDS.includes(reason) ? undefined : offers.get(error), load.slot)
}

async function decide(load: FailedLoad, examine: Examine, options: GateOptions): Ending {
  const { file, attempt: attempts } = load.failure ?? {}
  getTab().offers.delete(load.error as object)

  const finding = await examine(load, options)
  if (!finding?.check) return { type: 'failed', file, attempts, verdict: finding?.verdict.kind }
  const event = await reloadByBelay(load, finding, options)
  if (event.type === 'reloaded') return

  // The tries were ended for a reload that is not to be.
  if (finding.isEarly) await within(LAST_TRY, load.tryQuietly!())
  if (event.type !== 'held') return { ...event, attempts }
  offerReload(load, finding, event.reason, options)
  return event
}

export async function recoverLoad(load: FailedLoad, examine: Examine, options: GateOptions): Promise<void> {
  if (isServer()) return
  watchTab(options.holdForTyping)
  const deciding = decide(load, examine, options)
  load.ending = deciding.catch(() => ({ type: 'failed' }))
  await deciding
  if (!options.reload) await whilePageUnloads()
}
