import { isChunkLoadError } from '@belay/react'
import { mode } from './mode'
import { note } from './server'

/** Puts a caught error in the timeline. */
export function noteCaught(error: Error): void {
  if (!isChunkLoadError(error)) return note('caught', error.message)
  note('caught', 'A chunk did not arrive.')
  if (mode.name === 'plain') note('verdict', 'React.lazy keeps this failure. Only a reload ends it.')
}
