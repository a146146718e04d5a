import { callSafely, report } from '../internal/callSafely'
import { noop } from '../internal/noop'
import type { Slot } from '../slot/slot'
import type { RecoveryEvent } from './events'
import type { LazyOptions, LoadFailure } from './options'
import type { ImportFailure } from './types'

/** One load of a module, with all its tries. */
export interface Run {
  startedAt: number
  /** From `nextInOrder`. Loads share a check or a reload that comes after they began. */
  order: number
  /** Resolves when a try has failed, and another is to follow. */
  firstRetry: Promise<void>
  /** That of the latest try which has failed. */
  failure?: ImportFailure
  /** Ends the tries now, with the last error. */
  stop(): void
}

/** A load that somebody waits for. */
export interface Demand<Value = unknown> {
  slot: Slot<Value>
  /** That of its tries. */
  outcome: Promise<Value>
  run: Run
  load: LoadFailure['load']
  /** One more try, of which nobody is told. It fills the slot, or rejects. */
  tryQuietly(): Promise<unknown>
  /** Sends the event of a load that has ended in its error. */
  tell(event: RecoveryEvent): void
  /** Who waits, if not an ordinary render. There is no telling when a function's caller stops waiting. */
  by?: 'call' | 'hydration'
}

/** What `recover` is given. The first three fields are public. */
export interface LastFailure<Evidence = unknown> extends LoadFailure {
  startedAt: number
  demand?: Demand
  /** What `lookEarly` has found. */
  earlyEvidence?: Evidence
  /** Belay's own `recover` says here how the load ends. No event means that the page reloads, or that there is nothing to tell. */
  endWith?(event: Promise<RecoveryEvent | undefined>): void
}

/** Belay's own `recover` has a first step, which an app's lacks. */
export interface Recover<Evidence = unknown> {
  (failure: LastFailure<Evidence>): unknown
  /** Runs beside the tries, from the first failure. It returns evidence if they are pointless, as after a deploy. */
  lookEarly?(demand: Demand): Promise<Evidence | undefined>
}

/** Leads a load that somebody waits for from its first failure to its end, and sends the event if that is an error. */
export async function lead<Value>(demand: Demand<Value>, options: LazyOptions): Promise<Value> {
  const { slot, outcome, run, load } = demand
  const recover: Recover | undefined = options.recover
  let earlyEvidence: unknown

  try {
    const lookingEarly = run.firstRetry.then(() => recover?.lookEarly?.(demand))
    earlyEvidence = await Promise.race([outcome.then(noop), lookingEarly])
    if (earlyEvidence) run.stop()
    return await outcome
  } catch (error) {
    const { file, attempt: attempts } = run.failure ?? {}
    let event: Promise<RecoveryEvent | undefined> = Promise.resolve({ type: 'failed', file, attempts })
    const endWith = (ending: typeof event) => void (event = ending)

    callSafely(options.onError, { error, load })
    try {
      await recover?.({ error, load, startedAt: run.startedAt, demand, earlyEvidence, endWith })
    } catch (recoverError) {
      report(recoverError)
    }
    if (slot.state.status === 'success') return slot.state.value
    event.then((ending) => ending && demand.tell(ending), report)
    throw error
  }
}
