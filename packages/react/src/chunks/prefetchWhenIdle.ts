import { checkAmount } from '../internal/BelayError'
import { isOnline, isServer, onceOnline } from '../internal/environment'
import { whenIdle } from '../internal/moments'
import { noop } from '../internal/noop'
import { after } from '../internal/timers'
import type { PrefetchOptions } from './options'

/** Anything that can load ahead of need, such as a `lazy` component. */
export interface PrefetchTarget {
  prefetch(): unknown
}

export interface PrefetchWhenIdleOptions extends PrefetchOptions {
  /** Milliseconds before the first target. Default 0. */
  delay?: number
  /** Milliseconds between targets. Default 0. */
  gap?: number
}

/** `navigator.connection` is Chromium's alone. */
const savesData = () => (navigator as { connection?: { saveData?: boolean } }).connection?.saveData

/** A prefetch is a guess, so its failure is nobody's error. */
export const prefetchQuietly = (
  target: { prefetch(how?: PrefetchOptions): unknown },
  run?: boolean,
): Promise<unknown> =>
  new Promise((resolve) => resolve(run === false ? target.prefetch({ run }) : target.prefetch())).catch(noop)

/**
 * Prefetches one target at a time while the browser is idle. It waits while offline, and does nothing under
 * Save-Data or on the server. Returns a cancel function.
 */
export function prefetchWhenIdle(
  targets: Iterable<PrefetchTarget>,
  options?: PrefetchWhenIdleOptions,
): () => void {
  const { delay = 0, gap = 0, run } = options ?? {}
  checkAmount('delay', delay)
  checkAmount('gap', gap)
  const queue = isServer() || savesData() ? [] : [...targets]
  let cancelStep = noop

  const awaitIdle = () => (cancelStep = whenIdle(takeNext))

  function pause(ms: number) {
    if (queue.length) cancelStep = after(ms, awaitIdle)
  }

  function takeNext() {
    if (isOnline()) prefetchQuietly(queue.shift()!, run).then(() => pause(gap))
    else cancelStep = onceOnline(awaitIdle)
  }

  pause(delay)
  return () => {
    queue.length = 0
    cancelStep()
  }
}
