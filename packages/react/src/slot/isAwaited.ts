import { chainOf } from './place'
import { whenAtRest } from './signs'
import type { Slot } from './slot'

/**
 * Whether a render that the user would see still waits for a slot. React renders again for a settled promise only
 * if its Suspense or transition is still there, so the readers are woken, and one that comes back is the proof.
 */
export const isAwaited = ({ wait }: Slot): Promise<boolean> =>
  new Promise((resolve) => {
    if (!wait) return resolve(false)
    const cancel = whenAtRest(500, () => resolve(false), true)
    const earlier = wait.onRead
    wait.onRead = (place) => {
      earlier?.(place)
      if (chainOf(place).some(({ isHidden }) => isHidden)) return
      cancel()
      resolve(true)
    }
    wait.wake()
  })
