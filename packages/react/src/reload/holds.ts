/** What keeps Belay from making a reload that would help. */
import type { HoldReason } from '../chunks/events'
import { hasDom } from '../internal/environment'
import { hasUnsavedWork } from '../internal/tab'
import { isAwaited } from '../slot/isAwaited'
import { findInputToLose, watchInput } from '../tab/input'
import { isLeaving, watchLeaving } from '../tab/leaving'
import { answerOtherTabs, wouldHurtOtherTab } from '../tab/otherTabs'
import { watchSubmits } from '../tab/submits'
import type { FailedLoad, GateOptions } from './options'

/** Begins to listen for what the holds need to know. */
export function watchTab(holdForTyping = true): void {
  if (!hasDom()) return
  if (holdForTyping) watchInput()
  watchSubmits()
  watchLeaving()
  answerOtherTabs()
}

/** `control` names what has the input. */
export type Hold = { reason: HoldReason; control?: string }

/** Unsaved work comes first, because asking for it stores the drafts that input is then looked for in. */
export function findWork({ holdForTyping = true, route }: GateOptions): Hold | undefined {
  if (hasUnsavedWork()) return { reason: 'unsaved-work' }
  // A page load would turn the submit into a GET.
  if (route?.isSubmitting?.()) return { reason: 'input', control: 'form' }
  const control = holdForTyping && findInputToLose(route?.destination?.().url, route?.isLeftBehind)
  if (control) return { reason: 'input', control }
}

/** What takes time is asked first, so that the user cannot type after the last look. */
export async function findHold(load: FailedLoad, options: GateOptions): Promise<Hold | undefined> {
  const { slot, waiter } = load
  const isWaiting = options.route?.isWaiting() ?? (!slot || waiter === 'call' || isAwaited(slot))
  if (!(await isWaiting)) return { reason: 'not-waiting' }
  if (await wouldHurtOtherTab()) return { reason: 'other-tab' }
  return findWork(options) ?? (isLeaving() ? { reason: 'leaving' } : undefined)
}
