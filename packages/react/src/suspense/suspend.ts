import type { KeptFailure } from '../slot/readers'
import { chainOf, type Place } from '../slot/place'

/** What some scopes add for the readers below them. */
export interface SuspensePlace extends Place {
  context: SuspensePlace | null
  /** Tells a Belay `Suspense` that a load has ended, so that it need not sit out React's hold. */
  wake?: () => void
  /**
   * For an update that suspends straight after a commit. If that commit suspended another boundary, React 19.3
   * retries the two in turn, without pause, until one has loaded. A retry that is due at once makes it take both
   * together, and rest. This can go when React stops doing so.
   */
  retriesAtOnce?: boolean
}

/**
 * Throws a failure, or suspends on a promise, unless `suspend` does. The promise is thrown because React 18 has no
 * `use`, and React 19 warns of a `use` that is skipped once the value is there.
 */
export function suspendOn(
  wait: Promise<void> | KeptFailure,
  place: SuspensePlace | null,
  suspend?: (wait: Promise<void>) => void,
): never {
  if ('error' in wait) return wait.throwFrom(place)
  const chain = chainOf(place)
  wait.then(chain.find(({ wake }) => wake)?.wake)
  const hasty = chain.find(({ retriesAtOnce }) => retriesAtOnce)
  if (hasty) {
    hasty.retriesAtOnce = false
    throw { then: (retry: () => void) => retry() }
  }
  suspend?.(wait)
  throw wait
}
