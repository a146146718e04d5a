export const isServer = (): boolean => typeof window === 'undefined'

/** Only `false` counts as offline: Node and React Native have a `navigator` without `onLine`. */
export const isOnline = (): boolean => globalThis.navigator?.onLine !== false

export const isHidden = (): boolean => globalThis.document?.visibilityState === 'hidden'

/** Listens on the window, where there is one: Node and React Native have no events. Returns a cancel function. */
export function listen(
  type: string,
  listener: (event: Event) => void,
  options?: boolean | AddEventListenerOptions,
): () => void {
  globalThis.addEventListener?.(type, listener, options)
  return () => globalThis.removeEventListener?.(type, listener, options)
}

/** Calls back once, when the browser next comes online. Returns a cancel function. */
export const onceOnline = (callback: () => void): (() => void) => listen('online', callback, { once: true })

/** Whether there is a DOM. It reads no `window`, so it is safe while a module is being imported. */
export const hasDom = (): boolean => typeof HTMLInputElement !== 'undefined' && !!globalThis.document

export const isViteDev = (): boolean => !!globalThis.document?.querySelector('script[src$="/@vite/client"]')

/** A hash router keeps its path after the `#`. React Native and a server have no address. */
export const pathOf = (url: URL | Location | undefined = globalThis.location): string =>
  url ? url.pathname + (/^#!?\/[^?]*/.exec(url.hash)?.[0] ?? '') : ''
