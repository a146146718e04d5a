/**
 * The record of a load. A plugin may bring its own copy of the code that reads it, so fields are only ever added.
 *
 * A failure gets its tries once, in the innermost place that sees it: a plugin's import, a `retryImport`, or else the
 * loader. That place hands its last failed try over, and a load around it goes on from there.
 */
import { getTab } from '../internal/tab'
import type { RetryOptions } from '../slot/retryOptions'
import type { Slot } from '../slot/slot'
import { emit, type RecoveryEvent } from './events'
import type { FileAnswer } from './failedFiles'

/** The part that the loop needs. It is all that a plugin's import has. */
export interface Tries {
  options: RetryOptions
  /** The load whose loader has started this one. It hears of each failure too. */
  outer?: Load
  /** The latest try that has failed. */
  failure?: FailedTry
  onFailure?(): void
  /** A plugin's imports that the loader has started. They keep their own clocks. */
  imports?: Promise<unknown>[]
}

export interface Load extends Tries {
  slot: Slot
  startedAt: number
  /** From `nextInOrder`. Loads share a check or a reload that comes after they began. */
  order: number
  /** Who waits for it, if anybody does. There is no telling when the maker of a `call` stops waiting. */
  waiter?: 'render' | 'hydration' | 'call'
  /** When the waiter began to wait, and at which path. */
  waitingSince?: { time: number; path: string }
  /** One more try, of which nobody is told. It fills the slot, or says how it has failed. */
  tryQuietly(): Promise<FailedTry | void>
  /** The event that it ends with, if its module does not arrive. There is none if the page reloads. */
  ending?: RecoveryEvent | Promise<RecoveryEvent | undefined>
  /** Under `prefetch({ run: false })`, a plugin's imports wait here until the module is needed. */
  held?: { download(): Promise<unknown>; resume(): void }[]
  /** On the server, the build of `@belay/vite` adds the elements that put the chunk's files in the HTML. */
  head?: unknown[]
}

export interface FailedTry {
  error: unknown
  /** The try's number, from 1. */
  attempt: number
  /** The file that failed, as far as that is known. */
  file?: string
  /** All that the import is known to need. */
  files: string[]
  isUnparsable?: boolean
  /** What the host said of the suspects in the latest try. It is asked now only if no try has asked. */
  askHost(): Promise<FileAnswer[]>
  /** Is there if another try is to follow. It ends this import's tries, but never one that is under way. */
  endTries?(): void
  /** Which hand-over it was. A browser or a mock may throw one error object again, long after its hand-over. */
  serial?: number
  /** It has been handed over, and no load has taken it yet. */
  isLeft?: boolean
  /** The kind of the last event that was sent for it. */
  told?: RecoveryEvent['type']
}

const LAST_FAILURE = /* @__PURE__ */ Symbol.for('belay.lastFailure')

interface LoadsOnTab {
  /** Is there while its loader is being called. A loader takes no argument, so a plugin's imports look here. */
  load: Load
  handOvers: number
  /** By the error that each has failed with, so that a router's error screen can go away when the module arrives. */
  slots: WeakMap<object, Slot>
}

export const loadsOnTab = () => getTab<LoadsOnTab>()

export function handOver(error: unknown, failure: FailedTry): void {
  failure.isLeft = true
  failure.serial = loadsOnTab().handOvers = (loadsOnTab().handOvers ?? 0) + 1
  Reflect.defineProperty(Object(error), LAST_FAILURE, { value: failure, configurable: true })
}

/** What was handed over after the hand-over `since`. It is on the error, unless the loader has thrown another. */
export const takeOver = (error: unknown, { failure }: Tries, since = 0): FailedTry | undefined =>
  [Object(error)[LAST_FAILURE], failure].find((last) => last?.serial > since)

/** Sends a failure's event, unless a load inside has already said as much. */
export function tell(failure: Partial<FailedTry> = {}, event: RecoveryEvent): void {
  if (failure.told && (event.type === failure.told || event.type === 'failed')) return
  failure.told = event.type
  emit(event)
}
