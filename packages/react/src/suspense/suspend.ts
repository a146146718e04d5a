import { createContext } from 'react'
import { noop } from '../internal/noop'
import type { KeptFailure } from '../loading/failures'

/** Tells the nearest Belay `Suspense` that a load has ended, so that it need not sit out React's hold. */
export const WakeContext = /* @__PURE__ */ createContext(noop)

let shouldRetryAtOnce = false

/**
 * For an update that suspends straight after a commit. If that commit suspended another boundary, React 19.3
 * retries the two in turn, without pause, until one has loaded. A retry that is due at once makes it take both
 * together, and rest. This can go when React stops doing so.
 */
export function retryNextSuspensionAtOnce(): void {
  shouldRetryAtOnce = true
}

/**
 * Suspends on a promise, or gives back a failure. The promise is thrown because React 18 has no `use`, and
 * React 19 warns of a `use` that is skipped once the value is there.
 */
export function suspendOn(wait: Promise<void> | KeptFailure, wake: () => void): KeptFailure {
  if (!('then' in wait)) return wait
  wait.then(wake)
  if (!shouldRetryAtOnce) throw wait
  shouldRetryAtOnce = false
  throw { then: (retry: () => void) => retry() }
}
