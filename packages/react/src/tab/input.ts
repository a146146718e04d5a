/** What the user has entered. It counts until Belay can see that a reload would lose nothing. */
import { listen } from '../internal/environment'
import { getTab } from '../internal/tab'
import { contentOf, groupOf, isEmpty, isForSearch, isRichText, looksEdited, type Control } from './controls'
import { noteSubmit } from './submits'

interface Entry {
  /** The control's content before the user touched it, if that is known. */
  before?: string
  /** The address's path when the user last saw the control. */
  path: string
}

interface Inputs {
  /** It is missing until somebody watches for input. */
  inputs: Map<Control, Entry>
}

/** The control that the user is about to change. */
let upcoming: { control: Control; before?: string } | undefined

/** A hash router keeps its path after the `#`. */
const currentPath = () => location.pathname + (/^#!?\/[^?]*/.exec(location.hash)?.[0] ?? '')

function controlIn(event: Event) {
  const [target] = event.composedPath()
  return target instanceof Element ? groupOf(target)[0] : undefined
}

function note(control: Control, before?: string) {
  const inputs = (getTab<Inputs>().inputs ??= new Map())
  if (!inputs.has(control)) inputs.set(control, { before, path: currentPath() })
  // A `submit` event does not leave its shadow root.
  if (control.getRootNode() !== document) control.getRootNode().addEventListener('submit', noteSubmit, true)
}

function noteTextUpdate() {
  if (upcoming) note(upcoming.control)
}

function noteFocus(event: Event) {
  const control = controlIn(event)
  upcoming = control && { control, before: contentOf(control) }
  // An editor such as Monaco takes its text here, and not through the page.
  control?.editContext?.addEventListener('textupdate', noteTextUpdate)
}

/** Rich text editors cancel these events and change the page themselves, so no `input` follows. */
function noteEdit(event: Event) {
  const control = controlIn(event)
  if (!control || (event.type === 'paste' && !control.editContext && !isRichText(control))) return
  const editor = control.closest('[contenteditable]:not([contenteditable=false])')
  const edited = (control.value === undefined && editor) || control
  if (!getTab<Inputs>().inputs?.has(edited)) note(edited, contentOf(edited))
}

function noteInput(event: Event) {
  const control = controlIn(event)
  if (!control) return
  // Safari gives a checkbox no focus.
  const unticked = control.type === 'checkbox' ? `${!control.checked}` : undefined
  note(control, unticked ?? (upcoming?.control === control ? upcoming.before : undefined))
}

const isWithdrawn = (control: Control, { before, path }: Entry) =>
  control.isConnected
    ? isEmpty(control) || (before !== undefined && contentOf(control) === before)
    : path !== currentPath()

/** Runs before the app hears of a click, which may take a control off the page or change the address. */
function takeStock(event: Event) {
  const { inputs } = getTab<Inputs>()
  inputs?.forEach((entry, control) => {
    // A box that is being clicked already has its next state.
    if (control !== controlIn(event) && isWithdrawn(control, entry)) inputs.delete(control)
    else if (control.isConnected) entry.path = currentPath()
  })
}

export function watchInput(): void {
  const tab = getTab<Inputs>()
  if (!tab.inputs) {
    tab.inputs = new Map()
    for (const control of document.querySelectorAll('input,textarea,select'))
      if (looksEdited(control)) note(groupOf(control)[0]!)
  }
  listen('focusin', noteFocus, true)
  listen('beforeinput', noteEdit, true)
  listen('paste', noteEdit, true)
  listen('input', noteInput, true)
  listen('click', takeStock, true)
}

const isInDraft = (text?: string) => [...getTab().draftChecks].some((hasText) => !!text && hasText(text))

const isKeptElsewhere = (control: Control) =>
  isForSearch(control) ||
  isInDraft(contentOf(control)) ||
  (control.value === undefined && isInDraft(control.textContent))

/** `isLeftBehind` names the controls of a page that the user has chosen to leave, and that is still on screen. */
export const hasInputToLose = (isLeftBehind?: (control: Element) => boolean): boolean =>
  [...(getTab<Inputs>().inputs ?? [])].some(
    ([control, entry]) =>
      !isWithdrawn(control, entry) && !isKeptElsewhere(control) && !isLeftBehind?.(control),
  )
