import { onRecoveryEvent, type RecoveryEvent } from '@belay/react'
import { note } from './server'

function whatHeld({ reason, control }: Extract<RecoveryEvent, { type: 'held' }>) {
  if (reason === 'unsaved-work') return 'The running upload held the reload.'
  if (reason !== 'input') return `The reload was held, for the reason “${reason}”.`
  return `${control === 'input#note' ? 'Your unsaved note' : 'What you have entered'} held the reload, which would have lost it.`
}

function whyItFailed({ verdict }: Extract<RecoveryEvent, { type: 'failed' }>) {
  if (verdict === 'down') return 'The server is down. Belay stays, as a reload would lose the app.'
  return verdict === 'blocked'
    ? 'Something blocks the file. A reload would not help.'
    : 'A file did not load.'
}

const nameOf = ({ file = '' }: RecoveryEvent) => /([^/-]+)-[^/]*$/.exec(file)?.[1] ?? 'A file'

// #region Home: The timeline hears how each failed load has ended
export function followRecovery(): void {
  onRecoveryEvent((event) => {
    if (event.type === 'recovered') note('verdict', `${nameOf(event)} has arrived after all, with no reload.`)
    if (event.type === 'failed') note('verdict', whyItFailed(event))
    if (event.type === 'held') note('held', whatHeld(event))
    if (event.type === 'reloaded' && event.verdict !== 'entry')
      note('verdict', `${nameOf(event)} needed a reload, and Belay made one.`)
  })
}
// #endregion
