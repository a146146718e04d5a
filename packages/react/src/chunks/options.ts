import type { RetryOptions } from '../slot/retryOptions'

export interface LoadFailure {
  error: unknown
  /** Loads the module again. `String(load)` is the loader's own text, so it can serve as a storage key. */
  load: () => Promise<void>
}

export interface LazyOptions extends RetryOptions {
  /** While a Belay boundary shows a chunk failure, retries in the background. The wait starts at 2 s and doubles up to 30 s. Default `true`. */
  heal?: boolean
  /** Called once, when the module has loaded. */
  onSuccess?: (event: Pick<LoadFailure, 'load'>) => void
  /** Called when a load's last try has failed, if a render is waiting for it. */
  onError?: (event: LoadFailure) => void
  /**
   * The last resort, after `onError`. The component stays suspended until its promise settles, and then throws.
   * `startedAt` is the `Date.now()` at which the render or the call began to wait.
   */
  recover?: (event: LoadFailure & { startedAt: number }) => unknown
}

// This and `Prefetch` are aliases, which users' declarations can spell out with no name for them.
export type PrefetchOptions = {
  /** With `false` and `@belay/vite`, the files are downloaded and none is run. Default `true`. */
  run?: boolean
}

/** Loads the module before it is needed, and never rejects. The second form is for use as an event handler. */
export type Prefetch<Key extends unknown[] = []> = {
  (...args: [...Key, options: PrefetchOptions]): Promise<void>
  (...args: Key): Promise<void>
}
