/** A deploy meets what the user has entered. Each rule has a row on either side. `do-no-harm/arrival.test.js` has those that need real input. */
import { faults } from '../support/site.js'
import { check, TEXTAREA, typeIn } from './scripts.js'

/** `then` runs in the page, after the typing. The page is then opened by a link, unless `by` names its button. */
const entered = (name, isHeld, field, then = () => {}, by = 'link-Plain') => ({
  name: `A deploy, and the user has ${name}`,
  screens: [isHeld ? 'error' : 'Plain 2'],
  reloads: isHeld ? 0 : 1,
  async run({ site, releases, tab, open }) {
    if (field) await tab.evaluate(typeIn, field)
    await tab.evaluate(then)
    site.deploy(releases[1])
    await open(by)
  },
})

function typeInEditContext() {
  const editor = document.body.appendChild(document.createElement('div'))
  editor.editContext = new window.EditContext()
  editor.dispatchEvent(new FocusEvent('focusin', { bubbles: true }))
  editor.editContext.dispatchEvent(new window.TextUpdateEvent('textupdate', { text: 'D' }))
}

const logIn = () => fetch('/', { method: 'POST' }).then(() => window.field.remove())
const emptyField = () => void (window.field.value = '')
const hideField = () => void (window.field.form.hidden = true)
const removeField = () => window.field.remove()

const slowWrite = {
  name: 'A deploy, and a form that was sent has not been answered',
  screens: ['Plain 2'],
  reloads: 1,
  async run({ site, releases, tab, open }) {
    let wasAnswered = false
    site.onPost = faults.late(3000, (response) => {
      wasAnswered = tab.loads === 1 && !response.destroyed
      faults.page(200, 'Sent')(response)
    })
    await tab.evaluate(() => {
      document.body.click()
      fetch('/letters', { method: 'POST' })
    })
    site.deploy(releases[1])
    await open('Plain')
    check(wasAnswered, 'the reload cut off the request')
  },
}

export const inputFaults = [
  entered('typed in a textarea that stays', true, TEXTAREA),
  entered('typed in a rich text editor that stays', true, { html: '<div contenteditable></div>' }),
  entered('typed in a shadow root that stays', true, { ...TEXTAREA, isInShadow: true }),
  {
    ...entered('typed in an editor with an EditContext that stays', true, undefined, typeInEditContext),
    onlyIn: 'Chromium',
  },
  entered('chosen a file in a field that stays', true, { html: '<input type="file">' }),
  entered('typed in a search field', false, { html: '<input type="search">' }),
  entered('ticked a box', false, { html: '<input type="checkbox">' }),
  entered('typed in a field that is now empty', false, TEXTAREA, emptyField),
  entered('typed in a field that is now hidden', false, TEXTAREA, hideField),
  entered('typed in a field that has gone, and follows a link', false, TEXTAREA, removeField),
  entered('typed in a field that has gone, and presses Next', true, TEXTAREA, removeField, 'Plain'),
  entered('typed a password, and logged in', false, { html: '<input type="password">' }, logIn, 'Plain'),
  slowWrite,
]
