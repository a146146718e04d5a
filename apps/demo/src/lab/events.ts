/** What the page tells the timeline. It passes on what has been reported, and adds no guess of its own. */
import { isChunkLoadError, onRecoveryEvent } from '@belay/react'
import { mode } from './mode'
import { note } from './server'

// #region Home: The timeline hears how each failed load has ended
export function followRecovery(): void {
  onRecoveryEvent(({ type, file, ...details }) => {
    const fields = Object.entries(details).map(([name, value]) => `${name}: ${value}`)
    note(type, [file?.split('/').pop() ?? 'A file', ...fields].join(', '))
  })
}
// #endregion

export const noteLoad = (): void =>
  note('load', `The page has loaded release ${RELEASE}, as “${mode.label}”.`)

export const noteCaught = (error: Error): void =>
  note('caught', isChunkLoadError(error) ? 'A chunk did not arrive.' : error.message)

export const noteReset = (): void => note('reset', 'A boundary renders its children again.')
