/**
 * Parts of which faults are made. Each fault has a script, the `screens` that the user must see in order (loading
 * aside), and the most `reloads` that it may take. One that `passes` may take none with a plugin. The
 * script starts on the home page of release 1.
 */
import { faults } from '../support/site.js'

export const chunk = (name) => new RegExp(`[/_]${name}[^/]*\\.js$`)
export const STYLESHEET = /Styled[^/]*\.css$/

export const PAGE = /^\/$/
export const RELEASE_FILE = /belay-release/

export function check(isRight, problem) {
  if (!isRight) throw new Error(problem)
}

export const TEXTAREA = { html: '<textarea></textarea>' }

/** Runs in the page. It puts a field beside the app, as `window.field`, and types in it. */
export function typeIn({ html, isInShadow, text = 'Dear Ada' }) {
  const host = document.body.appendChild(document.createElement('div'))
  const root = isInShadow ? host.attachShadow({ mode: 'open' }) : host
  root.innerHTML = `<form onsubmit="return false">${html}</form>`
  const field = (window.field = root.querySelector('form > *'))
  if (field.type === 'checkbox') return field.click()
  if (field.type === 'file') {
    const transfer = new DataTransfer()
    transfer.items.add(new File([text], 'letter.txt'))
    field.files = transfer.files
  } else field['value' in field ? 'value' : 'textContent'] = text
  field.dispatchEvent(new Event('input', { bubbles: true, composed: true }))
}

export const once = (name, page, file, fault, reloads, more) => ({
  name,
  screens: [`${page} 1`],
  reloads,
  passes: true,
  async run({ site, open }) {
    site.fail(file, fault, 1)
    await open(page)
  },
  ...more,
})

export const outage = (name, page, reloads) => ({
  name,
  screens: ['error', `${page} 1`],
  reloads,
  passes: true,
  async run({ site, open, retry }) {
    site.isDown = true
    await open(page)
    site.isDown = false
    await retry()
  },
})

export const deploy = (name, hasHtmlFallback, more) => ({
  name,
  screens: ['Plain 2'],
  reloads: 1,
  async run({ site, releases, open }) {
    site.hasHtmlFallback = hasHtmlFallback
    site.deploy(releases[1])
    await open('Plain')
  },
  ...more,
})

export const gone = (name, more) => ({
  name,
  screens: ['error'],
  reloads: 1,
  async run({ site, open }) {
    site.fail(chunk('Plain'), faults.notFound)
    await open('Plain')
  },
  ...more,
})
