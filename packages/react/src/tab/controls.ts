/** What can be seen of a control on the page. */
import { tryTo } from '../internal/tryTo'

/** Any element that takes input. A rich text editor has none of these fields, or only `editContext`. */
export type Control = Element & Partial<HTMLInputElement & { editContext: EventTarget | null }>

export const SEARCH = 'search,[type=search],[role=search],[role=searchbox]'
const BOX = '[type=checkbox],[type=radio]'
const SLIDER = '[type=range],[role=slider]'
const ROLES = '[role$=checkbox],[role$=radio],[role=switch],[role=option],[role=spinbutton]'

export const isText = (control: Control): boolean => !control.matches(`select,${BOX},${SLIDER}`)

/**
 * What a pointer or a key has chosen, since kits such as MUI and Radix send no `input` event. A label stands for its
 * box, and a combobox for its active option. A slider has the focus, wherever its drag ends.
 */
export function choiceIn({ key }: KeyboardEvent, target: Element): Element | null | undefined {
  // A closed list takes the first letter of an option.
  if (/^\S$/.test(key)) return target.closest('button[role=combobox]')
  if (key && !/^(Enter| |Arrow|Page|Home|End)/.test(key)) return
  const focused = document.activeElement
  const optionId = focused?.getAttribute('aria-activedescendant')
  const option = optionId ? document.getElementById(optionId) : null
  const used = target.closest('label')?.control ?? target
  return used.closest(`${BOX},${SLIDER},${ROLES}`) ?? focused?.closest(SLIDER) ?? option?.closest(ROLES)
}

export function isIgnored(element: Element): boolean {
  const root = element.getRootNode()
  return (
    !!element.closest(`${SEARCH},[data-belay-ignore]`) || (root instanceof ShadowRoot && isIgnored(root.host))
  )
}

/** As in `input#email`. */
export function nameOf(control: Element): string {
  const name = control.getAttribute('name') || control.id
  return control.localName + (name && `#${name}`)
}

/** Suspense hides the page that is left. A file input is mostly hidden behind a button, so its parent stands for it. */
export function isShown(control?: Control): control is Control {
  const visible = control?.type === 'file' ? control.parentElement : control
  return !!visible?.isConnected && visible.checkVisibility?.({ visibilityProperty: true }) !== false
}

/** There is no seeing into an `EditContext`. */
export const isEmpty = (control: Control): boolean =>
  !(
    control.editContext ||
    `${control.value ?? control.textContent}`.trim() ||
    control.querySelector('img,video')
  )

/** For input that came before Belay listened. React keeps a controlled field's default equal to its value. */
export function looksEdited(control: Control): boolean {
  if (tryTo(() => control.matches(':user-valid,:user-invalid'))) return true
  if (control.matches(BOX)) return control.checked !== control.defaultChecked
  // These have a value of their own with no default.
  return !control.matches('select,[type=range],[type=color]') && control.value !== control.defaultValue
}
