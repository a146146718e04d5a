/** What keeps Belay from making a reload that would help. */
import { pathOf } from '../internal/environment'
import { getTab } from '../internal/tab'
import { waitUntil } from '../internal/timers'
import { isLeaving } from '../tab/leaving'
import { wouldHurtOtherTab } from '../tab/otherTabs'
import { hasLeft } from '../tab/visits'
import { DEBOUNCE } from '../tab/writes'
import type { FailedLoad, GateOptions } from './options'
import { findWork, type Hold } from './work'

/** How many milliseconds a reload waits for the user's writes. */
const TIME_FOR_WRITES = 5000

/** Whether the user has gone to another path. The path alone does not tell, as some routers change it only after a render. */
function hasMovedOn({ waitingSince }: FailedLoad) {
  const visit = getTab().activity?.visit
  if (!visit || !waitingSince || waitingSince.path === pathOf()) return false
  const { time } = waitingSince
  return visit.cameAt > time || (hasLeft(visit) && visit.lastAt > time)
}

/** What takes time is asked first, so that the user cannot type after the last look. */
export async function findHold(load: FailedLoad, options: GateOptions): Promise<Hold | undefined> {
  const isWaiting = await (options.route?.isWaiting() ?? !hasMovedOn(load))
  if (!isWaiting || load.slot?.state.status === 'success') return { reason: 'not-waiting' }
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
