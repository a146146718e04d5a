/** A part that fails while it hydrates is already on screen, as the server's HTML. An error screen would be worse. */
import { isChunkLoadError } from '../chunks/isChunkLoadError'
import { listen } from '../internal/environment'
import { chainOf, type Place, type Viewer } from '../slot/place'
import type { Slot } from '../slot/slot'
import type { ComponentLoader } from './factory'

/**
 * Loads for a render that hydrates. After a chunk error it stays pending, and React leaves the HTML alone, until the
 * module arrives or the error has to show: at a click or a key, or when a render has no HTML to keep.
 */
export async function loadInHydration(
  { slot, demand, hasOnError }: ComponentLoader,
  place: Place | null,
): Promise<void> {
  try {
    await demand('hydration')
  } catch (error) {
    const { wait } = slot
    if (!wait || wait.isPastHydration || !isChunkLoadError(error)) throw error
    if (!hasOnError) chainOf(place).some((outer) => outer.reportEarly?.(error))

    await new Promise<void>((resolve) => {
      // As for a fallback on screen, the load heals while this is a viewer.
      const viewer: Viewer = { context: null, host: null, reset: end }
      const stops = ['click', 'keydown'].map((type) => listen(type, end, true))
      function end() {
        stops.forEach((stop) => stop())
        slot.viewers.delete(viewer)
        slot.onViewers?.(error)
        resolve()
      }
      wait.showError = end
      slot.viewers.add(viewer)
      slot.onViewers?.(error)
    })
    if (slot.state.status !== 'success') throw error
  }
}

/**
 * Notes a render that waits. One that does not hydrate has no HTML to keep, unless it is where another has hydrated.
 * That may be a transition, which leaves the HTML on screen. React removes the comments around it when it does not.
 */
export function noteReader({ wait }: Slot, place: Place | null, isHydrating: boolean): void {
  if (!wait) return
  if (isHydrating) {
    wait.hydratingIn ??= new Set()
    wait.hydratingIn.add(place)
    return
  }

  function leave() {
    wait!.isPastHydration = true
    wait!.showError?.()
  }
  if (!wait.hydratingIn?.has(place)) return leave()
  wait.observer ??= new MutationObserver((records) => {
    if (records.some(({ removedNodes }) => [...removedNodes].some((node) => node instanceof Comment))) leave()
  })
  wait.observer.observe(document, { childList: true, subtree: true })
}
