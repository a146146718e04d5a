/** A reload that would cure an error and was held back. A fallback offers it to the user. */
export interface ReloadOffer {
  isOutdated: boolean
  reload(): void
}

/**
 * What the whole tab shares. Every copy of Belay on the page uses this one object, whatever its version. So a later
 * release may add an optional field, and must not change what one of these means. No render changes it.
 */
export interface Tab {
  /** Each saves its work if it can, and returns whether some is still unsaved. */
  workChecks: Set<() => boolean>
  /** Each returns whether a stored draft has the given text. */
  draftChecks: Set<(text: string) => boolean>
  /** The fields that the user has typed in. It is missing until somebody watches for typing. */
  typedFields?: Set<Element>
  /** The `performance.now()` at which the user last began to leave for another document. */
  leftAt?: number
  /** Belay itself is asking for a reload, which is not the user leaving. */
  isReloading?: boolean
  /** Another release is live. */
  isOutdated?: boolean
  onOutdated: Set<() => void>
  /** By the error that each would cure. */
  offers: WeakMap<object, ReloadOffer>
}

export function getTab(): Tab {
  const scope = globalThis as Record<symbol, Tab | undefined>
  return (scope[Symbol.for('belay')] ??= {
    workChecks: new Set(),
    draftChecks: new Set(),
    onOutdated: new Set(),
    offers: new WeakMap(),
  })
}

export function markOutdated(): void {
  const tab = getTab()
  tab.isOutdated = true
  tab.onOutdated.forEach((listener) => listener())
}

export const hasUnsavedWork = (): boolean => [...getTab().workChecks].some((check) => check())
