/** What the parts of a load pass to each other. A plugin may bring its own copy of them, so fields are only ever added. */
import type { RetryOptions } from '../slot/retry'
import type { FileAnswer } from './failedFiles'

/** An `import()`, or a loader around one, and what is known of its files. */
export interface ImportSite<Module> {
  call(call: Call): Promise<Module>
  /** The files that it is known to need. */
  files: Set<string>
  /** The files that may be why it has failed. It is missing until it has. */
  suspects?: string[]
  /** Names the suspects after a failure. */
  blame(error: unknown, failedLinks: string[]): string[]
  /** Whether importing `url` would give exactly what `call` does. */
  isImportOf(url: string): boolean
  /** Is there in the few cases in which even the first try begins with a fetch. */
  fetchFirst?(): Promise<FileAnswer[]>
}

/** What steers the tries of one load. */
export interface Tries extends RetryOptions {
  /** Ends the tries, with the last error. */
  signal: AbortSignal
  /** Whether a render or a call waits, so that the app is to hear of a failure. */
  isDemanded?(): boolean
  /** Asks a plugin's import to fetch its files and run none. It passes that download to this. */
  onDownload?(download: Promise<unknown>): void
  /** Is told of each try that fails. */
  onFailure(failure: ImportFailure): void
}

/** One call of a loader. A plugin's imports that it starts at once follow its `tries`, and report here. */
export interface Call {
  tries: Tries
  /** Each settles when the tries of one such import are over. */
  imports: Promise<unknown>[]
  /** The last failure of one whose tries were in vain. */
  givenUp?: ImportFailure
}

/** A try that has failed. */
export interface ImportFailure {
  error: unknown
  /** The try's number, from 1. */
  attempt: number
  /** The file that failed, as far as that is known. */
  file?: string
  /** All that the import is known to need. */
  files: string[]
  isUnparsable?: boolean
  /** No try follows. */
  isLast?: boolean
  /** A `lazy` has made it its own, and sends the event. */
  isClaimed?: boolean
  /** What the host said of the suspects in the latest try. It is asked now only if no try has asked. */
  askHost(): Promise<FileAnswer[]>
}
