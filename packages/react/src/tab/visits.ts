/** Notes at which path the user last did something. If that is not the current path, they have only just arrived. */
import type { Activity, Visit } from '../internal/activity'
import { listen, pathOf } from '../internal/environment'
import { getTab } from '../internal/tab'
import { after } from '../internal/timers'

/** For this many milliseconds after a navigation, the gesture that began it may go on. */
const GESTURE_TIME = 1000

/** The two presses of a double click or a double tap are fewer pixels apart than this. */
const GESTURE_DISTANCE = 20

/** These keys change nothing by themselves. */
const IDLE_KEYS = /^(Alt|Control|Meta|Shift|Tab)$/

type Action = Pick<Event, 'type' | 'isTrusted'> & Partial<MouseEvent & KeyboardEvent>

const isScroll = (type?: string) => type === 'wheel' || type === 'touchmove'

/** Whether the user has gone from a visit's path. A scroll spy changes the path too, while the user scrolls and stays. */
export const hasLeft = ({ path, lastType, link }: Visit, currentPath = pathOf()): boolean =>
  path !== currentPath && (!!link || !isScroll(lastType))

/** The address of the link that was pressed, if it leads to a page of this site. */
function linkIn(action: Action) {
  const link = action.composedPath?.().find((node) => node instanceof HTMLAnchorElement)
  return link?.origin === location.origin && !link.href.endsWith('#') ? link.href : undefined
}

/** Whether an action is the rest of the gesture that has left `visit`: a double click, a held key or a spinning wheel. */
function continuesGesture(action: Action, { lastAt, x, y }: Visit) {
  const { type, isTrusted, repeat, clientX, clientY } = action
  if (!isTrusted || Date.now() - lastAt >= GESTURE_TIME) return false
  return type === 'wheel' || repeat || Math.hypot(clientX! - x!, clientY! - y!) < GESTURE_DISTANCE
}

function beginVisit(activity: Activity) {
  const { visit, controls } = activity
  for (const control of controls) {
    if (visit.link) control.isUnsent = false
    if (!control.isUnsent && !control.element.deref()?.isConnected) controls.delete(control)
  }
  const { lastAt } = visit
  activity.visit = { path: pathOf(), actions: 0, cameAt: lastAt, firstAt: Date.now(), lastAt }
}

export function noteAction(activity: Activity, action: Action): void {
  const { type, key = '', isTrusted, clientX: x, clientY: y } = action
  if (IDLE_KEYS.test(key)) return
  const link = linkIn(action)
  if (!isScroll(type)) {
    activity.pressedAt = Date.now()
    activity.isPressing = true
    after(0, () => (activity.isPressing = false), true)
  }

  if (hasLeft(activity.visit)) {
    const isSameLink = link && link === activity.visit.link
    if (isSameLink || continuesGesture(action, activity.visit)) return
    beginVisit(activity)
  }

  const { visit } = activity
  const endsPress = type === 'click' && visit.actions > 0 && visit.lastType !== 'click'
  // An event that a script has sent is not the user's.
  if (isTrusted && !endsPress) visit.actions++
  if (!isScroll(type)) visit.link = link
  Object.assign(visit, { path: pathOf(), lastAt: Date.now(), lastType: type, x, y })
}

/** Back and Forward count as links. */
function noteTraversal({ visit }: Activity, { type, isTrusted, state }: PopStateEvent) {
  // The browser also sends this event when the app sets `location.hash`. It then has no state.
  if (!isTrusted || (location.hash && !state)) return
  Object.assign(visit, { cameAt: Date.now(), lastAt: Date.now(), lastType: type, link: location.href })
}

/**
 * The button of an error screen is the app's own, so Belay knows it only by its effect. If the user's one action at
 * this path came after a load had failed, and that load then began again, the action does not count.
 */
export function discountRetry(failedAt = Infinity, retriedAt: number): void {
  const visit = getTab().activity?.visit
  if (!visit) return
  const { actions, cameAt, lastAt } = visit
  const isRetry = cameAt <= failedAt && failedAt < lastAt && lastAt <= retriedAt
  if (actions === 1 && isRetry && retriedAt - lastAt < GESTURE_TIME) visit.actions = 0
}

/**
 * Whether, at `time`, the user had done nothing at a path yet, and the action that led there was at most `maxAge`
 * milliseconds old. No action has led to the page that has first loaded.
 */
export function wasArriving(path: string, time: number, maxAge: number): boolean {
  const visit = getTab().activity?.visit
  if (!visit) return false
  const isRecent = (actionAt: number) => actionAt > 0 && time - actionAt <= maxAge
  return hasLeft(visit, path) ? isRecent(visit.lastAt) : visit.firstAt! > time && isRecent(visit.cameAt)
}

export function watchVisits(activity: Activity): void {
  for (const type of ['pointerdown', 'click', 'keydown', 'wheel', 'touchmove'])
    listen(type, (event) => noteAction(activity, event), { capture: true, passive: true })
  listen('popstate', (event) => noteTraversal(activity, event as PopStateEvent), true)
}
