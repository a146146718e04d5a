/** What keeps Belay from making a reload that would help. */
import type { Demand } from '../chunks/demand'
import { isAwaited } from '../slot/isAwaited'
import { isLeaving } from '../tab/leaving'
import { wouldHurtOtherTab } from '../tab/otherTabs'
import { hasUnsavedWork } from '../tab/state'
import { hasTypedText } from '../tab/typing'

/** Unsaved work is asked first, because that stores the drafts which typed text is then looked for in. */
export const isTabHeld = (holdForTyping: boolean): boolean =>
  hasUnsavedWork() || isLeaving() || (holdForTyping && hasTypedText())

export const isRenderWaiting = async (demand?: Demand): Promise<boolean> =>
  !demand || !!demand.isCall || isAwaited(demand.slot)

/** Whether neither this tab nor another one has work that a reload would lose. */
export const isFreeToReload = async (holdForTyping: boolean): Promise<boolean> =>
  !isTabHeld(holdForTyping) && !(await wouldHurtOtherTab())
