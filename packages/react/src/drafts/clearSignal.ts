/** How a tab tells the others that all drafts are cleared. */
import { tryTo } from '../internal/tryTo'

/*
 * Stored format 1: under this key, `localStorage` has a text that is new at each clear. Tabs that listen hear of it
 * through their `storage` event. For the others, `sessionStorage` has the text as of that tab's drafts, or `none`.
 */
export const CLEAR_SIGNAL = 'belay:clear-drafts'

/** For when that storage is full. */
let channel: (BroadcastChannel & { unref?(): void }) | undefined

export function openChannel(onClear: () => void): void {
  channel ??= tryTo(() => Object.assign(new BroadcastChannel(CLEAR_SIGNAL), { onmessage: onClear }))
  // In a test, Node's own channel would keep the process alive.
  channel?.unref?.()
}

export function tellOtherTabsToClear(): void {
  // Always of one length, so that it fits in the place of the last one even if the storage is full.
  const mark = Math.random().toFixed(12)
  const isStored = store(mark)
  if (!isStored) return channel?.postMessage('now')
  // A log-out often goes on to empty the storage.
  Promise.resolve().then(() => {
    if (!tryTo(() => localStorage.getItem(CLEAR_SIGNAL))) store(mark)
  })
}

const store = (mark: string) =>
  tryTo(() => {
    localStorage.setItem(CLEAR_SIGNAL, mark)
    return true
  })

/** A tab that has no text of its own has its drafts from an older release, and they may be newer than the last clear. */
export const hasMissedClear = (): boolean =>
  !!tryTo(() => {
    const [latest, own] = [localStorage, sessionStorage].map((storage) => storage.getItem(CLEAR_SIGNAL))
    return latest && own && latest !== own
  })

/** Notes that the tab's drafts are from after the latest clear. */
export const noteClear = (): void =>
  tryTo(() => {
    const latest = localStorage.getItem(CLEAR_SIGNAL) ?? 'none'
    if (sessionStorage.getItem(CLEAR_SIGNAL) !== latest) sessionStorage.setItem(CLEAR_SIGNAL, latest)
  })
