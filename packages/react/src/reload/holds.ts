/** What keeps Belay from making a reload that would help. */
import { hasDom } from '../internal/environment'
import { hasUnsavedWork } from '../internal/tab'
import { hasInputToLose, watchInput } from '../tab/input'
import { isLeaving, watchLeaving } from '../tab/leaving'
import { answerOtherTabs, wouldHurtOtherTab } from '../tab/otherTabs'
import { watchSubmits } from '../tab/submits'
import type { Hold } from './gate'
import type { Route } from './route'

/** Begins to listen for what the holds need to know. */
export function watchTab(holdForTyping = true): void {
  if (!hasDom()) return
  if (holdForTyping) watchInput()
  watchSubmits()
  watchLeaving()
  answerOtherTabs()
}

/**
 * In the order in which they are asked. Those that take time come first, so that the user cannot type after the last
 * look. Unsaved work comes before input, because asking for it stores the drafts that input is then looked for in.
 */
export const holdsFor = (holdForTyping: boolean, { isWaiting, isLeftBehind }: Partial<Route>): Hold[] => [
  ['not-waiting', async () => !!isWaiting && !(await isWaiting())],
  ['other-tab', wouldHurtOtherTab],
  ['unsaved-work', hasUnsavedWork],
  ['input', () => holdForTyping && hasInputToLose(isLeftBehind)],
  ['leaving', isLeaving],
]
