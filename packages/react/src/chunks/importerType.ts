import type { RetryOptions } from '../slot/retry'

/** How a loader is called. The builds for `@belay/vite` and React Native each have their own. */
export interface Importer<Module> {
  /** Makes one try. */
  run(): Promise<Module>
  /** The files that have failed, or else all that the loader is known to have asked for. */
  files(): string[]
  /** `false` if the last try is known to have failed for another reason than a missing file. */
  mayBeGone?(): boolean
  /** Fetches the files and runs none, where that can be done. */
  download?(): Promise<unknown>
  /** The options for the tries, in which the importer may have a say. */
  tries: RetryOptions
  /** On the server, the elements that put the chunk's files in the HTML. */
  head?: unknown[]
}
