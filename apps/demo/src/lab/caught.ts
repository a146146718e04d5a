import { isChunkLoadError } from '@belay/react'
import { mode } from './mode'
import { getLab, note } from './server'

const field = (name: string) => document.querySelector<HTMLInputElement>(`.scratch [name=${name}]`)

function whatHeldTheReload() {
  if (mode.name === 'belay' && field('upload')?.checked) return 'The running upload held the reload.'
  if (mode.name === 'one-line' && field('note')?.value.trim())
    return 'Your unsaved note held the reload, which would have lost it. Empty the note, and try again.'
  return 'Typed text or the limit on reloads held the reload.'
}

/** Puts a caught error in the timeline. If a reload would have cured it, also says why there was none. */
export function noteCaught(error: Error): void {
  if (!isChunkLoadError(error)) return note('caught', error.message)
  note('caught', 'A chunk did not arrive.')
  const { release, faults } = getLab()
  if (mode.name === 'plain') note('verdict', 'React.lazy keeps this failure. Only a reload ends it.')
  else if (release !== RELEASE && faults.network === 'good') note('held', whatHeldTheReload())
}
