import { useEffect, useState } from 'react'
import { useLocation } from 'react-router'
import { getTab } from '../../react/src/plugin/contract'
import { failureOf, type RouteFailure } from './routeFailure'

export interface Shown {
  error: unknown
  /** Changes with each try, since a try may fail with the same error as the last. */
  round: unknown
}

/** While this is on screen, the load that has failed with `error` is tried in the background, as for any fallback. */
function heal(error: unknown, reset: () => void) {
  const { failedLoads } = getTab()
  function onArrival() {
    // Only once, in case the router keeps the error.
    failedLoads!.delete(error as object)
    reset()
  }
  return failedLoads?.get(error as object)?.(onArrival, error)
}

/**
 * What to show for a route's error. A `lazyRoute`'s failure shows only once Belay has decided not to reload, and the
 * one before it stays until then. `onArrival` is called if the module that has failed arrives. It must be stable.
 */
export function useShownError(error: unknown, onArrival: () => void): Shown | undefined {
  const { key } = useLocation()
  const failure = failureOf(error)
  const [ended, setEnded] = useState<RouteFailure>()
  const isFinal = !failure || failure === ended

  useEffect(() => {
    if (!failure) return
    let isShown = true
    const hide = failure.show()
    failure.ending.then(
      () => isShown && onArrival(),
      () => isShown && setEnded(failure),
    )
    return () => {
      isShown = false
      hide()
    }
  }, [failure, onArrival])
  useEffect(() => (isFinal ? heal(error, onArrival) : undefined), [isFinal, error, onArrival])

  return failure ? ended && { error: ended.error, round: ended } : { error, round: key }
}
