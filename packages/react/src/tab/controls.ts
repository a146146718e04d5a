/** What a control on the page holds. */
import { tryTo } from '../internal/tryTo'

/** Any element that takes input. A rich text editor has none of these fields, or only `editContext`. */
export type Control = Element &
  Partial<
    Pick<HTMLInputElement, 'type' | 'name' | 'value' | 'defaultValue' | 'checked' | 'defaultChecked' | 'form'>
  > &
  Partial<Pick<HTMLSelectElement, 'selectedOptions'>> & { editContext?: EventTarget | null }

export const isForSearch = (element: Element): boolean =>
  !!element.closest('search,[type=search],[role=search],[role=searchbox]')

export const isRichText = (control: Control): boolean => !!control.closest('[contenteditable]')

const isTicked = ({ type }: Control) => type === 'checkbox' || type === 'radio'

/** Radio buttons of one name are one control, for which the first stands. */
export function groupOf(control: Control): Control[] {
  const { type, name, form } = control
  if (type !== 'radio' || !name) return [control]
  const radios = (control.getRootNode() as Element).querySelectorAll<HTMLInputElement>('[type=radio]')
  const group = [...radios].filter((radio) => radio.name === name && radio.form === form)
  return group.length ? group : [control]
}

/** As text that can be compared. It is `undefined` if there is no seeing it, as with an `EditContext`. */
export function contentOf(control: Control): string | undefined {
  if (isTicked(control)) return `${groupOf(control).map(({ checked }) => checked)}`
  if (control.selectedOptions) return `${[...control.selectedOptions].map(({ value }) => value)}`
  if (typeof control.value === 'string') return control.value
  return isRichText(control) && !control.editContext ? control.innerHTML : undefined
}

export function isEmpty(control: Control): boolean {
  const content = contentOf(control)
  if (content === undefined || control.value !== undefined) return content?.trim() === ''
  return !control.textContent.trim() && !control.querySelector('img,video')
}

/** For input that came before Belay listened. React keeps a controlled field's default equal to its value. */
export function looksEdited(control: Control): boolean {
  if (tryTo(() => control.matches(':user-valid,:user-invalid'))) return true
  if (isTicked(control)) return control.checked !== control.defaultChecked
  // These have a value of their own with no default.
  return !control.matches('select,[type=range],[type=color]') && control.value !== control.defaultValue
}
