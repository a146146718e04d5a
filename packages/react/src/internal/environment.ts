export const isServer = (): boolean => typeof window === 'undefined'

/** Only `false` counts as offline: Node and React Native have a `navigator` without `onLine`. */
export const isOnline = (): boolean => globalThis.navigator?.onLine !== false

/** Calls back once, when the browser next comes online. Returns a cancel function. */
export function onceOnline(callback: () => void): () => void {
  globalThis.addEventListener?.('online', callback, { once: true })
  return () => globalThis.removeEventListener?.('online', callback)
}
