import type { ErrorBoundaryHandle } from '@belay/react'

/** Joins the three ways to reset a `RouteError`: its button, a group above it, and a module that arrives. */
export function createResets() {
  let latest: { run(): unknown; isNavigating: boolean }
  let boundary: ErrorBoundaryHandle | null = null
  let reported: { error: unknown } | undefined
  let starting: Promise<unknown> | undefined
  let underWay = 0

  /** It waits a tick, so that the Observers can first clear what the loaders read. */
  function retry() {
    reported = undefined
    return (starting ??= Promise.resolve()
      .then(() => {
        starting = undefined
        underWay++
        return latest.run()
      })
      .finally(() => underWay--))
  }

  /** The boundary has nothing to reset if the last retry was blocked, or is still under way. */
  function press() {
    boundary?.reset()
    return retry()
  }

  return {
    retry,
    press,
    /** A retry is a navigation, so it would cancel one that the user has begun. */
    onArrival() {
      if (!underWay && !latest.isNavigating) press()
    },
    update(run: () => unknown, isNavigating: boolean) {
      latest = { run, isNavigating }
    },
    setBoundary(handle: typeof boundary) {
      boundary = handle
    },
    /** Calls `report`, unless this error has been reported since the last reset. */
    reportOnce(error: unknown, report: (error: unknown) => void) {
      if (reported && reported.error === error) return
      reported = { error }
      report(error)
    },
  }
}
