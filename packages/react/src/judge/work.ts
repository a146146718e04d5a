/** What a reload would take from the user. This is the rule of "When Belay reloads by itself" in `docs/reloading.md`. */
import type { HoldReason } from '../chunks/events'
import type { Activity, UsedControl } from '../internal/activity'
import { pathOf } from '../internal/environment'
import { getTab, hasUnsavedWork } from '../internal/tab'
import type { Control } from '../tab/controls'
import { hasLeft } from '../tab/visits'
import type { RecoveryOptions } from '../reload/options'

export interface Hold {
  reason: HoldReason
  /** For `input`, the name of the control that has it. */
  control?: string
  /** What holds the reload is on screen now, but may belong to the page that the user is leaving. */
  mayGoWithPage?: boolean
}

/** Suspense hides the page that is left. A file input is mostly hidden behind a button, so its parent stands for it. */
function isShown(control: Control) {
  const visible = control.type === 'file' ? control.parentElement : control
  return !!visible?.isConnected && visible.checkVisibility?.({ visibilityProperty: true }) !== false
}

/** Belay cannot see into an `EditContext`, a canvas or a frame, so those never count as empty. */
const hasContent = (control: Control) =>
  !!control.editContext ||
  control.matches('canvas,iframe') ||
  !!`${control.value ?? control.textContent}`.trim() ||
  !!control.querySelector('img,video')

function isInDraft({ text, element }: UsedControl) {
  const control: Control | undefined = element.deref()
  const texts = control?.value === undefined ? [control?.innerHTML, control?.textContent] : [control.value]
  return [text, ...texts].some(
    (each) => each && [...(getTab().draftChecks ?? [])].some((hasText) => hasText(each)),
  )
}

/** A call counts even while it is muted. */
const isAudible = ({ paused, muted, volume, srcObject }: HTMLMediaElement) =>
  !paused && (!!srcObject || (!muted && volume > 0))

/** The fields whose text no draft has. */
const typedIn = ({ controls }: Activity) =>
  [...controls].filter((control) => control.typedAt !== undefined && !isInDraft(control))

const heldBy = ({ name, typedAt }: UsedControl): Hold =>
  typedAt === undefined ? { reason: 'in-use' } : { reason: 'input', control: name }

function findOnScreen(activity: Activity, isLeftBehind?: (element: Element) => boolean): Hold | undefined {
  function stays({ element }: UsedControl) {
    const control = element.deref()
    return control && isShown(control) && hasContent(control) && !isLeftBehind?.(control)
  }
  const surfaces = [...activity.controls].filter(({ typedAt }) => typedAt === undefined)
  const control = [...typedIn(activity), ...surfaces].find(stays)
  if (control) return heldBy(control)
  const inUse: Element[] = [...document.querySelectorAll<HTMLMediaElement>('audio,video')].filter(isAudible)
  // No event tells that the focus has gone from another window straight into a frame.
  if (document.activeElement?.localName === 'iframe') inUse.push(document.activeElement)
  if (inUse.some((element) => !isLeftBehind?.(element))) return { reason: 'in-use' }
}

export function findWork({ holdForTyping = true, route }: RecoveryOptions): Hold | undefined {
  // This comes first, because asking for it stores the drafts in which typed text is then looked for.
  if (hasUnsavedWork()) return { reason: 'unsaved-work' }
  // A page load would turn the submit into a GET.
  if (route?.isSubmitting?.()) return { reason: 'input', control: 'form' }
  const { activity } = getTab()
  if (!holdForTyping || !activity) return

  const { visit } = activity
  // A router may change the address only after it has loaded the route.
  const destination = route?.destination?.().url
  const isElsewhere = destination ? visit.path !== pathOf(destination) : hasLeft(visit)
  if (!isElsewhere && visit.actions > 0) {
    const typed = typedIn(activity).find(({ typedAt }) => typedAt! > visit.cameAt)
    return typed ? heldBy(typed) : { reason: 'in-use' }
  }

  // A wizard keeps the text of its earlier steps in memory, and moves on by a button.
  const hasFollowedLink = isElsewhere && visit.link
  const unsent = !hasFollowedLink && typedIn(activity).find(({ isUnsent }) => isUnsent)
  if (unsent) return heldBy(unsent)

  const hold = findOnScreen(activity, route?.isLeftBehind)
  return hold && { ...hold, mayGoWithPage: !route }
}

/** Text that the user has typed since a time, and that a reload would lose. */
export function findTextSince(time: number): Hold | undefined {
  const { activity } = getTab()
  const isNew = ({ typedAt = -Infinity }: UsedControl) => typedAt > time
  if (!activity || ![...activity.controls].some(isNew)) return
  if (hasUnsavedWork()) return { reason: 'unsaved-work' }
  const typed = typedIn(activity).find(isNew)
  return typed && heldBy(typed)
}
