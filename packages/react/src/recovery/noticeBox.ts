/** The notice as the user sees it. It is outside React's tree, and has its look from the CSSOM, which any CSP allows. */
import { noop } from '../internal/noop'
import type { NoticeOptions, ReloadOffer } from '../internal/tab'
import { after } from '../internal/timers'

/** It is dark on any page. As no popover, it waits behind a modal dialog, where it would be inert. */
const BOX =
  'all:initial;position:fixed;z-index:2147483647;inset:auto 1em 1em;max-width:20em;margin:auto;' +
  'display:flex;flex-wrap:wrap;align-items:center;gap:.5em;padding:.75em 1em;border:1px solid #888;' +
  'border-radius:8px;background:#222;color:#fff;color-scheme:dark;font:15px/1.4 system-ui'
const SENTENCE = 'all:revert;flex:auto;overflow-wrap:anywhere'
const BUTTON = 'all:revert;padding:.5em 1em;font:inherit'

/** For how many milliseconds the notice says that the server cannot be reached. It may well be back by then. */
const TIME_TO_READ = 5000

const create = (tag: string, style: string, more: Partial<HTMLElement>) =>
  Object.assign(document.createElement(tag), { style }, more) as HTMLElement

function createBox(...children: HTMLElement[]) {
  const box = create('div', BOX, {})
  box.setAttribute('role', 'alert')
  box.dataset.belayNotice = ''
  box.append(...children)
  return box
}

export const createWaitingBox = ({
  waitingMessage = 'The server cannot be reached. Trying again…',
}: NoticeOptions): HTMLElement => createBox(create('span', SENTENCE, { textContent: waitingMessage }))

export function createNoticeBox(offer: ReloadOffer, texts: NoticeOptions, dismiss: () => void): HTMLElement {
  const {
    message = 'A new version is ready. Reloading loses what is not saved.',
    chunkMessage = 'Part of this page did not load. Reloading loses what is not saved.',
    unreachableMessage = 'The server cannot be reached.',
    reloadLabel = 'Reload',
    dismissLabel = 'Dismiss',
  } = texts
  const text = offer.isOutdated ? message : chunkMessage
  const sentence = create('span', SENTENCE, { textContent: text })

  const showText = () => (sentence.textContent = text)
  let cancelTimer = noop

  async function reload() {
    cancelTimer()
    showText()
    if ((await offer.reload()) !== false) return
    // The button stays, and so does the warning of what it does.
    sentence.textContent = `${unreachableMessage} ${text}`
    cancelTimer = after(TIME_TO_READ, showText)
  }

  return createBox(
    sentence,
    create('button', BUTTON, { textContent: reloadLabel, onclick: reload }),
    create('button', BUTTON, { textContent: dismissLabel, onclick: dismiss }),
  )
}
