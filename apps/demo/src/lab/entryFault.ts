import { mode } from './mode'
import { note, setFaults } from './server'

const BEFORE = 'demo:entry-fault'

/** The entry guard counts its reloads here. */
const readGuardCount = () => `${sessionStorage.getItem('belay:reloads:entry')}`

export const ENTRY_FAILED = 'The entry script got a 503.'

export async function failEntry(): Promise<void> {
  sessionStorage.setItem(BEFORE, readGuardCount())
  await setFaults({ isEntryFailing: true })
  location.reload()
}

function outcome(countBefore: string) {
  if (mode.name === 'plain') return 'The page stayed blank until you reloaded it.'
  return readGuardCount() === countBefore
    ? 'The entry guard makes two reloads in a minute at most, so it left this one to you.'
    : 'The entry guard fetched it again and reloaded the page.'
}

/** The page that failed ran none of the demo's code, so the next page tells what became of it. */
export function tellOfEntryFault(): void {
  const countBefore = sessionStorage.getItem(BEFORE)
  sessionStorage.removeItem(BEFORE)
  if (countBefore) note('verdict', `${ENTRY_FAILED} ${outcome(countBefore)}`)
}
