/** What keeps Belay from making a reload that would help. */
import type { FailedLoad, Waiter } from '../chunks/moduleLoader'
import { pathOf } from '../internal/environment'
import { getTab } from '../internal/tab'
import { waitUntil } from '../internal/timers'
import { hasLeft } from '../tab/visits'
import { DEBOUNCE } from '../tab/writes'
import type { RecoveryOptions } from '../reload/options'
import { wouldHurtOtherTab } from './otherTabs'
import { findWork, type Hold } from './work'

/** What a reload is for: a load that has failed, or a navigation under `useRelease`, which has no load. */
export type Subject = Waiter & Partial<FailedLoad>

/** A download, a 204 and a user who stays all begin like leaving, and nothing says that they have ended. */
export const LONGEST_NAVIGATION = 20_000

/** Whether the user is on the way to another document. A reload would cancel that. */
export const isLeaving = (): boolean =>
  performance.now() - (getTab().leftAt ?? -Infinity) < LONGEST_NAVIGATION

/** How many milliseconds a reload waits for the user's writes. */
const TIME_FOR_WRITES = 5000

/** Whether the user has gone to another path. The path alone does not tell, as some routers change it only after a render. */
function hasMovedOn({ path, startedAt }: Subject) {
  const visit = getTab().activity?.visit
  if (!visit || path === pathOf()) return false
  return visit.cameAt > startedAt || (hasLeft(visit) && visit.lastAt > startedAt)
}

/** What takes time is asked first, so that the user cannot type after the last look. */
export async function findHold(load: Subject, options: RecoveryOptions): Promise<Hold | undefined> {
  const isWaiting = await (options.route?.isWaiting() ?? !hasMovedOn(load))
  if (!isWaiting || load.hasArrived?.()) return { reason: 'not-waiting' }
  if (await wouldHurtOtherTab()) return { reason: 'other-tab' }
  return findWork(options) ?? (isLeaving() ? { reason: 'leaving' } : undefined)
}

export const findWrite = (): Hold | undefined =>
  getTab().activity?.writes ? { reason: 'writing' } : undefined

/** Waits for the writes that the user has begun, and for an autosave that may follow their last key. */
export function waitForWrites(): Promise<void> {
  const { controls = [] } = getTab().activity ?? {}
  const maySave = () =>
    [...controls].some(({ typedAt = -Infinity, isUnsent }) => isUnsent && Date.now() - typedAt < DEBOUNCE)
  return waitUntil(TIME_FOR_WRITES, () => !findWrite() && !maySave())
}
