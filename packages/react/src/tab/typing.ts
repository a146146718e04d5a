/** Text that the user has typed, and that a reload would lose. */
import { listen } from '../internal/environment'
import { tryTo } from '../internal/tryTo'
import { getTab } from './state'

/** An `<input>`, a `<textarea>`, or a `contenteditable` element, which has none of these fields. */
type Field = Element & Partial<Pick<HTMLInputElement, 'value' | 'defaultValue' | 'form'>>

const NOT_FOR_TEXT = 'select,[type=checkbox],[type=radio],[type=range],[type=color],[type=file]'
const FOR_SEARCH = 'search,[type=search],[role=search],[role=searchbox]'

function forgetSubmitted({ target }: Event) {
  const fields: Set<Field> | undefined = getTab().typedFields
  fields?.forEach((field) => {
    if ((field.form ?? field.closest('form')) === target) fields.delete(field)
  })
}

function note(field: Element) {
  const fields = getTab().typedFields
  if (!fields || fields.has(field)) return
  fields.forEach((earlier) => earlier.isConnected || fields.delete(earlier))
  fields.add(field)
  // A `submit` event does not leave its shadow root.
  field.getRootNode().addEventListener('submit', forgetSubmitted, true)
}

function noteTarget(event: Event) {
  const [target] = event.composedPath()
  if (target instanceof Element) note(target)
}

/** For typing that came before the listeners. React keeps a controlled field's default equal to its value. */
const looksEdited = (field: Field) =>
  field.value !== field.defaultValue || tryTo(() => field.matches(':user-valid,:user-invalid'))

export function watchTyping(): void {
  const tab = getTab()
  if (!tab.typedFields) {
    tab.typedFields = new Set()
    ;[...document.querySelectorAll('input,textarea')].filter(looksEdited).forEach(note)
  }
  listen('input', noteTarget, true)
  // Rich text editors cancel this event and change the page themselves, so no `input` follows.
  listen('beforeinput', noteTarget, true)
}

function hasTextToLose(field: Field) {
  const text = field.value ?? field.textContent
  const isInDraft = (form: string) => [...getTab().draftChecks].some((hasText) => hasText(form))
  return (
    field.isConnected &&
    !field.matches(NOT_FOR_TEXT) &&
    !field.closest(FOR_SEARCH) &&
    !!`${text}`.trim() &&
    !isInDraft(text) &&
    !isInDraft(field.value ?? field.innerHTML)
  )
}

export const hasTypedText = (): boolean => [...(getTab().typedFields ?? [])].some(hasTextToLose)
