import type { Activity } from './activity'

/** A reload that would cure an error and was held back. A fallback offers it to the user. */
export interface ReloadOffer {
  isOutdated: boolean
  /** Resolves to `false` if the server cannot be reached, and the app stays. */
  reload(): Promise<boolean | void>
}

/** The texts of the notice that offers a reload. Each is text, and never markup. */
export interface NoticeOptions {
  /** For a new release. By default it says that a new version is ready, and that reloading loses what is not saved. */
  message?: string
  /** For any other part that did not load. */
  chunkMessage?: string
  reloadLabel?: string
  dismissLabel?: string
}

export interface Notice {
  /** It stays until the user dismisses it, or until each part that it was opened for has arrived. */
  open(offer: ReloadOffer, texts: NoticeOptions, hasArrived: () => boolean): void
  close(): void
  handledErrors: WeakSet<object>
}

/**
 * What the whole tab shares. Every copy of Belay on the page uses this one object, whatever its version. So a later
 * release may add an optional field, and must not change what one means. A field that one file uses is declared there.
 */
export interface Tab {
  /** Each saves its work if it can, and returns whether some is still unsaved. */
  workChecks: Set<() => boolean>
  /** Each returns whether a stored draft has the given text. */
  draftChecks: Set<(text: string) => boolean>
  /** The `performance.now()` at which the user last began to leave for another document. */
  leftAt?: number
  /** Belay itself is asking for a reload, which is not the user leaving. */
  isReloading?: boolean
  /** Another release is live. */
  isOutdated?: boolean
  /** That release's entry, if it is known. */
  liveEntry?: string
  /** Each is called when `isOutdated` or `offers` has changed. */
  subscribers: Set<() => void>
  /** By the error that each would cure. */
  offers: WeakMap<object, ReloadOffer>
  /** How many `ErrorFallback`s are showing one of them. */
  offersOnScreen?: number
  notice?: Notice
  /** The `notice` option of the plugin's `recover`. */
  noticeOfPlugin?: NoticeOptions | false
  isWatchingErrors?: boolean
  /** What the user has done. It is there once Belay is watching. */
  activity?: Activity
  hasWrappedRequests?: boolean
  /** Hears that a write begins, and returns what to call when it has ended. */
  onWrite?(url: string): () => void
}

export function getTab<More>(): Tab & Partial<More> {
  const scope = globalThis as Record<symbol, Tab | undefined>
  return (scope[Symbol.for('belay')] ??= {
    workChecks: new Set(),
    draftChecks: new Set(),
    subscribers: new Set(),
    offers: new WeakMap(),
  }) as Tab & Partial<More>
}

export function subscribeToTab(onChange: () => void): () => void {
  const { subscribers } = getTab()
  subscribers.add(onChange)
  return () => void subscribers.delete(onChange)
}

export const notifySubscribers = (): void => getTab().subscribers.forEach((onChange) => onChange())

export function markOutdated(entry?: string): void {
  const tab = getTab()
  tab.isOutdated = true
  tab.liveEntry = entry
  notifySubscribers()
}

export const hasUnsavedWork = (): boolean => [...getTab().workChecks].some((check) => check())
