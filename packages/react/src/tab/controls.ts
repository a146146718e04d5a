/** Notes the controls that have something to lose. It does not follow what the app does with them, and keeps none alive. */
import type { Activity, UsedControl } from '../internal/activity'
import { listen } from '../internal/environment'
import { getTab } from '../internal/tab'
import { tryTo } from '../internal/tryTo'
import { noteAction } from './visits'

/** Any element that takes input. A rich text editor has none of these fields, or only `editContext`. */
export type Control = Element & Partial<HTMLInputElement & { editContext: EventTarget | null }>

const IGNORED = 'search,[type=search],[role=search],[role=searchbox],[data-belay-ignore]'
const NO_TEXT = 'select,[type=checkbox],[type=radio],[type=range],[type=color]'
const SECRET = '[type=password],[autocomplete*=password],[name*=password i]'

function isIgnored(element: Element): boolean {
  const root = element.getRootNode()
  return !!element.closest(IGNORED) || (root instanceof ShadowRoot && isIgnored(root.host))
}

/** As in `input#email`. */
export function nameOf(control: Element): string {
  const name = control.getAttribute('name') || control.id
  return control.localName + (name && `#${name}`)
}

/** React keeps the default of a controlled field equal to its value, so the browser is asked too. */
const looksEdited = (field: HTMLInputElement) =>
  field.value !== field.defaultValue || tryTo(() => field.matches(':user-valid,:user-invalid'))

export function watchControls(activity: Activity): void {
  const records = new WeakMap<Element, UsedControl>()

  function noteUse(element: Element, edit?: Partial<UsedControl>) {
    if (element.matches(NO_TEXT) || isIgnored(element)) return
    const record = records.get(element) ?? { element: new WeakRef(element), name: nameOf(element) }
    records.set(element, record)
    activity.controls.add(Object.assign(record, edit))
  }

  function noteText(control: Control) {
    const text = getTab().draftChecks && !control.matches(SECRET) ? control.value : undefined
    activity.editedAt = Date.now()
    noteUse(control, { typedAt: activity.editedAt, text, isUnsent: true })
  }

  /** An editor such as Monaco takes its text through an `EditContext`, and not through the page. */
  function onTextUpdate(event: Event) {
    noteAction(activity, event)
    noteText(Object(event.target).attachedElements()[0])
  }

  /** Editors and chip lists cancel `beforeinput`, `paste` and `drop`, and change the page themselves. */
  function onEdit(target: Control, event: Event) {
    noteAction(activity, event)
    if (event.type === 'drop' && !(event as DragEvent).dataTransfer?.files.length) return
    noteText((target.value === undefined && target.closest('[contenteditable]')) || target)
  }

  /** Belay cannot see what happens in a frame, only that the focus has gone there. */
  function lookForFrame() {
    const focused = document.activeElement
    if (focused?.localName !== 'iframe') return
    noteAction(activity, { type: 'blur', isTrusted: true })
    noteUse(focused)
  }

  /** An app may send events of its own to the window, under the same names. */
  function onElement(type: string, listener: (target: Control, event: Event) => void) {
    function onEvent(event: Event) {
      const [target] = event.composedPath()
      if (target instanceof Element) listener(target, event)
    }
    listen(type, onEvent, true)
  }

  for (const type of ['beforeinput', 'input', 'paste', 'drop']) onElement(type, onEdit)
  onElement('focusin', (target) => target.editContext?.addEventListener('textupdate', onTextUpdate))
  onElement('pointerdown', (target) => {
    // The focus is still where it was before this press.
    for (const element of [target, document.activeElement])
      if (element?.matches('canvas,iframe')) noteUse(element)
  })
  listen('blur', () => setTimeout(lookForFrame))

  // The user may have typed in the server's HTML before the app started.
  for (const field of document.querySelectorAll<HTMLInputElement>('input,textarea'))
    if (looksEdited(field)) noteText(field)
}
