/** The loads that renders are suspended on, in any root. */
import { startingNow, type Start } from '../internal/order'

export interface PendingLoad extends Start {
  /** It is that of a `lazy`, which cannot know the Suspense above it. */
  isPart?: boolean
  /** Another load has failed and begun again while this one was under way. */
  hasOutlasted?: boolean
}

export const pendingLoads = /* @__PURE__ */ new Set<PendingLoad>()

/** Each hears that the load of some `lazy` has ended. */
export const partListeners = /* @__PURE__ */ new Set<() => void>()

/** How many of them have ended so far. */
export let endedLoads = 0

/** Lists a load until it has ended. */
export function trackLoad(loading: Promise<unknown>, isPart?: boolean): PendingLoad {
  const load = { ...startingNow(), isPart }
  function end() {
    pendingLoads.delete(load)
    endedLoads++
    if (isPart) partListeners.forEach((listener) => listener())
  }
  pendingLoads.add(load)
  loading.then(end, end)
  return load
}
