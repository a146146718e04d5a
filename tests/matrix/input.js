/** A deploy meets what the user has entered. Each rule has a row on either side. */
import { faults } from '../support/site.js'
import { check, TEXTAREA, typeIn } from './scripts.js'

/** `then` runs in the page, after the typing. */
const entered = (name, isHeld, field, then = () => {}) => ({
  name: `A deploy, and the user has ${name}`,
  screens: [isHeld ? 'error' : 'Plain 2'],
  reloads: isHeld ? 0 : 1,
  async run({ site, releases, tab, open }) {
    if (field) await tab.evaluate(typeIn, field)
    await tab.evaluate(then)
    site.deploy(releases[1])
    await open('Plain')
  },
})

const CHECKBOX = { html: '<input type="checkbox">' }

function typeInEditContext() {
  const editor = document.body.appendChild(document.createElement('div'))
  editor.editContext = new window.EditContext()
  editor.dispatchEvent(new FocusEvent('focusin', { bubbles: true }))
  editor.editContext.dispatchEvent(new window.TextUpdateEvent('textupdate', { text: 'D' }))
}

function logIn() {
  window.field.form.requestSubmit()
  return fetch('/').then(async (response) => {
    await response.text()
    history.replaceState(null, '', `/account${location.search}`)
    window.field.remove()
  })
}

function emptyField() {
  window.field.value = ''
  window.field.dispatchEvent(new InputEvent('input', { inputType: 'deleteContentBackward', bubbles: true }))
}

function chooseOption() {
  const option = document.body.appendChild(document.createElement('li'))
  option.setAttribute('role', 'option')
  option.dispatchEvent(new PointerEvent('pointerup', { bubbles: true }))
  option.remove()
}

const moveOn = () => history.replaceState(null, '', `/next${location.search}`)

/** The address changes as the part opens, and with no click between, as under a router. */
const thenMovedOn = (name, isHeld, field, then = () => {}) => ({
  ...entered(`${name}, and goes to another path`, isHeld),
  async run({ site, releases, tab, open }) {
    await tab.evaluate(typeIn, field)
    await tab.evaluate(then)
    await tab.evaluate(`() => document.getElementById('Plain').addEventListener('click', ${moveOn})`)
    site.deploy(releases[1])
    await open('Plain')
  },
})

const slowSubmit = {
  name: 'A deploy, and a form that was sent has not been answered',
  screens: ['Plain 2'],
  reloads: 1,
  async run({ site, releases, tab, open }) {
    let wasAnswered = false
    site.fail(
      /letters/,
      faults.late(3000, (response) => {
        wasAnswered = tab.loads === 1 && !response.destroyed
        faults.page(200, 'Sent')(response)
      }),
    )
    await tab.evaluate(typeIn, { html: '<textarea data-belay-ignore></textarea>' })
    await tab.evaluate(() => {
      window.field.form.requestSubmit()
      fetch('/letters').then((response) => response.text())
    })
    site.deploy(releases[1])
    await open('Plain')
    check(wasAnswered, 'the reload cut off the request')
  },
}

export const inputFaults = [
  entered('typed in a textarea', true, TEXTAREA),
  entered('typed in a rich text editor', true, { html: '<div contenteditable></div>' }),
  entered('typed in a shadow root', true, { ...TEXTAREA, isInShadow: true }),
  {
    ...entered('typed in an editor with an EditContext', true, undefined, typeInEditContext),
    onlyIn: 'Chromium',
  },
  entered('typed in a search field', false, { html: '<input type="search">' }),
  entered('typed, and emptied the field', false, TEXTAREA, emptyField),
  entered('typed in a field that the app has emptied', true, TEXTAREA, () => void (window.field.value = '')),
  entered('typed in a form that was then submitted', true, { ...TEXTAREA, isInShadow: true }, () =>
    window.field.form.requestSubmit(),
  ),
  entered('typed in a field that has left the page', true, TEXTAREA, () => window.field.remove()),
  entered('typed a password, logged in and moved on', false, { html: '<input type="password">' }, logIn),
  entered('chosen a file', true, { html: '<input type="file">' }),
  entered('chosen from a list', true, { html: '<select><option>A<option>B</select>', text: 'B' }),
  entered('ticked a box', true, CHECKBOX),
  entered('chosen an ARIA option, which has then gone', true, undefined, chooseOption),
  thenMovedOn('ticked a box', false, CHECKBOX),
  thenMovedOn('typed in a field that stays', true, TEXTAREA),
  thenMovedOn(
    'typed in a field that is hidden',
    false,
    TEXTAREA,
    () => void (window.field.form.hidden = true),
  ),
  slowSubmit,
]
