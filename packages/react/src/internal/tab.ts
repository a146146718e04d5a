/** A reload that would cure an error and was held back. A fallback offers it to the user. */
export interface ReloadOffer {
  isOutdated: boolean
  /** Resolves to `false` if the server cannot be reached, and the app stays. */
  reload(): Promise<boolean | void>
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
  onOutdated: Set<() => void>
  /** By the error that each would cure. */
  offers: WeakMap<object, ReloadOffer>
  /** How many `ErrorFallback`s are showing one of them. */
  offersOnScreen?: number
  /** The one line's notice. It hears of each held reload, with the offer if it is to make one. */
  notice?: { onHeld(error: object, offer?: ReloadOffer, slot?: object): void; close(): void }
  /** The last submit of a form, until the app's request has ended. `ownRequests` are the URLs that Belay has fetched since. */
  submit?: { answered: Promise<unknown>; ownRequests: string[] }
}

export function getTab<More>(): Tab & Partial<More> {
  const scope = globalThis as Record<symbol, Tab | undefined>
  return (scope[Symbol.for('belay')] ??= {
    workChecks: new Set(),
    draftChecks: new Set(),
    onOutdated: new Set(),
    offers: new WeakMap(),
  }) as Tab & Partial<More>
}

export function markOutdated(entry?: string): void {
  const tab = getTab()
  tab.isOutdated = true
  tab.liveEntry = entry
  tab.onOutdated.forEach((listener) => listener())
}

export const hasUnsavedWork = (): boolean => [...getTab().workChecks].some((check) => check())
