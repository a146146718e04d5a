/**
 * What a loader and the imports inside it tell each other.
 *
 * A failure gets its tries once, in the innermost place that sees it: a plugin's import, a `retryImport`, or else the
 * loader. That place hands its result over, and a loader around it goes on from there with no tries of its own.
 */
import { nextInOrder } from '../internal/order'
import { getTab } from '../internal/tab'
import { after } from '../internal/timers'
import type { RetryOptions } from '../slot/retryOptions'
import { emit, type RecoveryEvent } from './events'
import type { FileAnswer } from './failedFiles'

/** One run of a loader, with all its tries. */
export interface Load {
  options: RetryOptions
  /** A render or a call waits for it. The app hears nothing of any other load, such as a prefetch. */
  isAwaited?: boolean
  /** Is asked at each pause between two tries, and resolves to `true` if a new release makes more tries pointless. */
  isPointless?(failure: FailedTry): Promise<unknown>
  /** A plugin's imports that the loader has started. They keep their own clocks. */
  imports?: Promise<unknown>[]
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
  /** The load had more tries, and has given them up as pointless. */
  isCutShort?: boolean
  /** What the host said of the suspects in the latest try. It is asked now only if no try has asked. */
  askHost(): Promise<FileAnswer[]>
}

/** The event that a load ends with. There is none if the page reloads, since the next page sends that one. */
export type Ending = RecoveryEvent | undefined | Promise<RecoveryEvent | undefined>

/** The result of an import that has had a failed try. */
export interface HandOver {
  /** The last try that failed. */
  failure: FailedTry
  hasArrived?: boolean
  ending: Ending
  /** The load whose loader has started the import, if that is known. */
  outer?: Load
  order?: number
}

export const failedEvent = ({ file, attempt }: FailedTry) =>
  ({ type: 'failed', file, attempts: attempt }) as const

export const recoveredEvent = ({ file }: FailedTry, failedTries: number) =>
  ({ type: 'recovered', file, attempts: failedTries + 1 }) as const

export const sendEnding = async (ending: Ending): Promise<void> => {
  const event = await ending
  if (event) emit(event)
}

export function callWithin<Result>(load: Load, loader: () => Result): Result {
  const tab = getTab()
  const outer = tab.currentLoad
  tab.currentLoad = load
  try {
    return loader()
  } finally {
    tab.currentLoad = outer
  }
}

/** Counts the loads that are under way, since each may take the result of an import over. */
export function whileOpen<Result>(load: () => Promise<Result>): Promise<Result> {
  const tab = getTab()
  tab.openLoads = (tab.openLoads ?? 0) + 1
  return load().finally(() => tab.openLoads!--)
}

/** A loader around the import has one task in which to take the result. If none does, the import sends its own event. */
export function handOver(result: HandOver): void {
  const tab = getTab()
  const finishedImports = (tab.finishedImports ??= new Set())
  const entry = { ...result, order: nextInOrder() }
  finishedImports.add(entry)
  const end = () =>
    finishedImports.delete(entry) && (!entry.outer || entry.outer.isAwaited) && sendEnding(entry.ending)
  if (tab.openLoads) after(0, end)
  else end()
}

export const findFinished = (isOwn: (result: HandOver) => unknown): HandOver[] =>
  [...(getTab().finishedImports ?? [])].filter(isOwn)

/** Takes the results that pass a test, and returns the last of them. */
export function takeOver(isOwn: (result: HandOver) => unknown): HandOver | undefined {
  const own = findFinished(isOwn)
  own.forEach((result) => getTab().finishedImports!.delete(result))
  return own.pop()
}
