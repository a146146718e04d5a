import type { Faults, Mode } from '../../protocol'
import { mode } from './mode'

/** What the mode that is on will do. */
const byMode = (texts: Record<Mode['name'], string>) => texts[mode.name]

const RETRIED = 'Belay tries again, and the page opens.'
const HEALS = 'A page that did not load opens by itself within 30 s. Data and images need Try again.'
const KEPT = 'React.lazy keeps the failure until you reload.'

export const NETWORK_TEXTS: Record<Faults['network'], [label: string, hint: string]> = {
  good: ['Good', 'Pick a fault here, or deploy.'],
  flaky: [
    'Flaky',
    `Each chunk gets one 503 first. ${byMode({ belay: RETRIED, 'one-line': RETRIED, plain: KEPT })}`,
  ],
  slow: ['Slow', 'Each answer takes 1.5 s. The page opens after that.'],
  stalled: [
    'Stalled',
    `Each chunk hangs once. ${byMode({
      belay: 'This build has a timeout, which drops the request and tries again.',
      'one-line': 'This build has no timeout, so the page waits until you pick Good.',
      plain: 'The page waits until you pick Good.',
    })}`,
  ],
  blocked: [
    'Blocked',
    `No chunk gets through. ${byMode({
      belay: 'Belay shows the error, and makes no useless reload.',
      'one-line': 'The app shows its error, with no useless reload.',
      plain: KEPT,
    })}`,
  ],
  down: [
    'Down',
    `Nothing answers. Open a page, then pick Good. ${byMode({
      belay: HEALS,
      'one-line': 'Try again then opens it.',
      plain: KEPT,
    })}`,
  ],
}

export const GOOD_AGAIN = `The network is good again.${mode.name === 'belay' ? ` ${HEALS}` : ''}`

export const DEPLOY_HINT = byMode({
  belay: 'Remove the old files and open a page: one reload, and your note stays.',
  'one-line':
    'Remove the old files and open a page: one reload. Type a note first, and a notice offers it instead.',
  plain: 'Remove the old files and open a page: an error until you reload.',
})

export const UPLOAD_HINT = byMode({
  belay: 'The reload after a deploy is then left to you.',
  'one-line': 'A ticked box alone holds no reload that opens another page.',
  plain: 'Plain React never reloads by itself.',
})

export const API_HINT = byMode({
  belay: 'Save in the Logbook. The form stays.',
  'one-line': 'Save in the Logbook. The form is lost.',
  plain: 'Save in the Logbook. The form is lost.',
})

const GUARDED = 'The entry guard reloads, twice in a minute at most.'

export const ENTRY_HINT = byMode({
  belay: GUARDED,
  'one-line': GUARDED,
  plain: 'The page stays blank until you reload it.',
})

export const PREFETCH_HINT = mode.name === 'belay' ? 'Pointing at a tab of the app loads its page too. ' : ''
