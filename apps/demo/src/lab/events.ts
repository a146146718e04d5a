import { onRecoveryEvent, type RecoveryEvent } from '@belay/react'
import { note } from './server'

const HOLDS = {
  'in-use': 'You were using this page, so the reload is left to you.',
  writing: 'A save was still under way, so the reload is left to you.',
  'unsaved-work': 'The running upload held the reload.',
  'not-waiting': 'You had gone to another page, so there was no need to reload.',
  'other-tab': 'Work in another tab held the reload.',
  leaving: 'You were leaving for another site, which a reload would have cancelled.',
  limit:
    'Belay has reloaded this tab as often as it may in a minute, so that it can never loop. This one is left to you.',
  unchecked: 'Belay could not check whether a reload helps, so it is left to you.',
  veto: 'The app said no to the reload.',
}

function whatHeld({ reason, control }: Extract<RecoveryEvent, { type: 'held' }>) {
  if (reason !== 'input') return HOLDS[reason]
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
