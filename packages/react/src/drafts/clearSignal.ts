/** How a tab tells the others that all drafts are cleared. */
import { tryTo } from '../internal/tryTo'

/** A key of `localStorage`, which is written and removed at once. Other tabs hear of that through their `storage` event. */
export const CLEAR_SIGNAL = 'belay:clear-drafts'

/** For when that storage is full. */
let channel: (BroadcastChannel & { unref?(): void }) | undefined

export function openChannel(onClear: () => void): void {
  channel ??= tryTo(() => Object.assign(new BroadcastChannel(CLEAR_SIGNAL), { onmessage: onClear }))
  // In a test, Node's own channel would keep the process alive.
  channel?.unref?.()
}

export function tellOtherTabsToClear(): void {
  try {
    localStorage.setItem(CLEAR_SIGNAL, 'now')
    localStorage.removeItem(CLEAR_SIGNAL)
  } catch {
    channel?.postMessage('now')
  }
}
