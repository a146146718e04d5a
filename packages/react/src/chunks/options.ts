import type { RetryOptions } from '../slot/retry'

export interface LoadFailure {
  error: unknown
  /** Loads the module again. `String(load)` is the loader's own text, so it can serve as a storage key. */
  load: () => Promise<void>
}

export interface LazyOptions extends RetryOptions {
  /** While a Belay boundary shows a chunk failure, tries again quietly: after 2 s, doubling to 30 s. Default `true`. */
  heal?: boolean
  /** Called once, when the module has loaded. */
  onSuccess?: (event: Pick<LoadFailure, 'load'>) => void
  /** Called once for each load that fails for good while a render waits for it. */
  onError?: (event: LoadFailure) => void
  /**
   * The last resort, after `onError`. The component stays suspended until its promise settles, and then throws.
   * `startedAt` is the `Date.now()` at which the load began.
   */
  recover?: (event: LoadFailure & { startedAt: number }) => unknown
}

// This and `Prefetch` are aliases, which users' declarations can spell out with no name for them.
export type PrefetchOptions = {
  /** With `false` and `@belay/vite`, the files are downloaded and none is run. Default `true`. */
  run?: boolean
}

/** Loads ahead, and never rejects. The second form is for use as an event handler. */
export type Prefetch<Key extends unknown[] = []> = {
  (...args: [...Key, options: PrefetchOptions]): Promise<void>
  (...args: Key): Promise<void>
}
