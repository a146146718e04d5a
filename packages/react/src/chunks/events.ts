import { callSafely } from '../internal/callSafely'
import { getTab } from '../internal/tab'

export type VerdictKind = 'new-release' | 'gone' | 'stuck' | 'redirected' | 'blocked' | 'down'

export type HoldReason =
  | 'in-use'
  | 'input'
  | 'writing'
  | 'unsaved-work'
  | 'not-waiting'
  | 'leaving'
  | 'veto'
  | 'limit'
  | 'other-tab'
  | 'unchecked'

/**
 * How a failed load ended. It is plain JSON, and a field that is not known is left out. `file` is the URL that failed,
 * without its query.
 */
export type RecoveryEvent =
  /** It has arrived, with no reload. */
  | { type: 'recovered'; file?: string; attempts?: number }
  /** It ended in the error, and a reload would not help. */
  | { type: 'failed'; file?: string; attempts?: number; verdict?: VerdictKind | 'entry' }
  /** A reload would help, and something held it. For `input`, `control` names what has it, as in `input#email`. */
  | { type: 'held'; file?: string; verdict?: VerdictKind | 'entry'; reason: HoldReason; control?: string }
  /** An automatic reload has led to this page. */
  | { type: 'reloaded'; file?: string; verdict?: VerdictKind | 'entry' }

const MOST_KEPT = 50

/** A query may hold a token. */
export const toJson = (event: RecoveryEvent): string =>
  JSON.stringify({ ...event, file: event.file?.replace(/[?#].*/, '') })

export function emit(event: RecoveryEvent): void {
  const tab = getTab()
  const plain: RecoveryEvent = JSON.parse(toJson(event))
  tab.events = [...(tab.events ?? []), plain].slice(-MOST_KEPT)
  tab.eventListeners?.forEach((listener) => callSafely(listener, { ...plain }))
}
