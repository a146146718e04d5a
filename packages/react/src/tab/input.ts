/** Notes each input as it happens. It does not follow what the app then does with it, and keeps no element alive. */
import { listen } from '../internal/environment'
import { getTab } from '../internal/tab'
import { choiceIn, isEmpty, isIgnored, isShown, isText, looksEdited, nameOf, type Control } from './controls'
import { noteSubmit } from './submits'

/** `text` is the field's last, if a draft may have it. With `wasTaken`, the app has emptied it of an earlier one. */
type Entry = { control: WeakRef<Control>; name: string; isTyped?: boolean; text?: string; wasTaken?: boolean }

/** `path` is the address's, when the user last saw the controls. */
type Entered = { path?: string; entries: Set<Entry>; entryOf: WeakMap<Control, Entry> }

const getEntered = () =>
  (getTab<{ entered: Entered }>().entered ??= { entries: new Set(), entryOf: new WeakMap() })

/** A hash router keeps its path after the `#`. */
const pathOf = ({ pathname, hash }: URL | Location) => pathname + (/^#!?\/[^?]*/.exec(hash)?.[0] ?? '')

/** When the user acts at a new path, only the controls that are still shown go on counting. */
function followPath() {
  const { path, entries } = getEntered()
  getEntered().path = pathOf(location)
  if (path !== pathOf(location))
    entries.forEach((entry) => isShown(entry.control.deref()) || entries.delete(entry))
}

function note(control: Control, isTyped: boolean) {
  if (isIgnored(control)) return
  const { entries, entryOf } = getEntered()
  const entry = entryOf.get(control) ?? { control: new WeakRef(control), name: nameOf(control) }
  const isSecret = control.matches('[type=password],[autocomplete*=password],[name*=password i]')
  entry.isTyped ||= isTyped
  entry.text = getTab().draftChecks.size && !isSecret ? control.value : undefined
  entryOf.set(control, entry)
  entries.add(entry)
  // A `submit` event does not leave its shadow root.
  if (control.getRootNode() !== document) control.getRootNode().addEventListener('submit', noteSubmit, true)
}

/** Editors and chip lists cancel `beforeinput`, `paste` and `drop`, and change the page themselves. */
function noteEdit({ type, inputType = type, dataTransfer }: InputEvent, target: Control) {
  if (type === 'drop' && !dataTransfer?.files.length) return
  const control = (target.value === undefined && target.closest('[contenteditable]')) || target
  const { entries, entryOf } = getEntered()
  const entry = entryOf.get(control)
  if (entry && /^insert.*Text/.test(inputType) && target.value === '') entry.wasTaken = entries.has(entry)
  if (/^(insert|paste|drop)/.test(inputType) || !isText(control) || !isEmpty(control))
    note(control, isText(control))
  else if (entry && type === 'input' && !entry.wasTaken) entries.delete(entry)
}

/** An editor such as Monaco takes its text through an `EditContext`, and not through the page. */
const noteTextUpdate = ({ target }: Event) => note(Object(target).attachedElements()[0], true)

const EDITS = ['beforeinput', 'input', 'paste', 'drop']

function onEvent(event: Event) {
  const target = event.composedPath()[0] as Control
  if (!(target instanceof Element)) return
  if (event.type === 'focusin') return target.editContext?.addEventListener('textupdate', noteTextUpdate)
  followPath()
  if (EDITS.includes(event.type)) return noteEdit(event as InputEvent, target)
  const choice = choiceIn(event as KeyboardEvent, target)
  if (choice) note(choice, false)
}

/** The first copy of Belay that calls this watches for all. */
export function watchInput(): void {
  if (getEntered().path) return
  followPath()
  for (const control of document.querySelectorAll('input,textarea,select'))
    if (looksEdited(control)) note(control, isText(control))
  for (const type of [...EDITS, 'pointerup', 'click', 'keydown', 'focusin']) listen(type, onEvent, true)
}

function isInDraft({ text }: Entry, control?: Control) {
  const texts = control?.value === undefined ? [control?.innerHTML, control?.textContent] : [control.value]
  return [text, ...texts].some((each) => each && [...getTab().draftChecks].some((hasText) => hasText(each)))
}

/** Names a control whose input a reload to `url` would lose. `isLeftBehind` is a router's word on a control. */
export const findInputToLose = (url?: URL, isLeftBehind?: (control: Element) => boolean) =>
  [...getEntered().entries].find((entry) => {
    const control = entry.control.deref()
    if (entry.isTyped && isInDraft(entry, control)) return false
    if (getEntered().path === pathOf(url ?? location)) return true
    return entry.isTyped && isShown(control) && !isEmpty(control) && !isLeftBehind?.(control)
  })?.name
