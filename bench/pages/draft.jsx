import { useState } from 'react'
import { flushSync } from 'react-dom'
import { clearDrafts, useDraft } from '@belay/react'
import { withRoot } from './root.js'

const TEXT = 'A line of a long letter, which has fifty letters.\n'.repeat(2000)
const KEYSTROKES = 40
const usePlainText = () => useState(TEXT)
const useDraftText = () => useDraft('letter', TEXT)
const HOOKS = { useState: usePlainText, useDraft: useDraftText }

function Letter({ useText }) {
  const [text, setText] = useText()
  return <textarea value={text} onChange={({ target }) => setText(target.value)} />
}

/** The script time of a keystroke, with no layout, and with its share of one write to storage. */
export const measure = (name) =>
  withRoot(async (root, container) => {
    container.hidden = true
    flushSync(() => root.render(<Letter useText={HOOKS[name]} />))
    const field = container.querySelector('textarea')
    const { set } = Object.getOwnPropertyDescriptor(HTMLTextAreaElement.prototype, 'value')
    const start = performance.now()
    for (let count = 1; count <= KEYSTROKES; count++) {
      set.call(field, TEXT + 'x'.repeat(count))
      flushSync(() => field.dispatchEvent(new Event('input', { bubbles: true })))
      // Five keystrokes in the half second between writes is fast typing.
      if (count % 5 === 0) dispatchEvent(new Event('pagehide'))
    }
    const time = (performance.now() - start) / KEYSTROKES
    flushSync(clearDrafts)
    return { time }
  })
