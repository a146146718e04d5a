import type { RetryOptions } from '../slot/retry'

/** How a loader is called. `@belay/vite` swaps one implementation for another. */
export interface Importer<Module> {
  /** Makes one try. */
  run(): Promise<Module>
  /** The files that have failed, or else all that the loader is known to have asked for. */
  files(): string[]
  /** Fetches the files and runs none, where that can be done. */
  download?(): Promise<unknown>
  /** The options for the tries, in which the importer may have a say. */
  tries: RetryOptions
  /** On the server, the elements that put the chunk's files in the HTML. */
  head?: unknown[]
}
