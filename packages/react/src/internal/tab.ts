/** What the whole tab shares. The page may have several copies of Belay's code, such as a plugin's and the judge's. */
import type { RecoveryEvent } from '../chunks/events'
import type { HandOver, Load } from '../chunks/load'
import type { Subscribe } from '../slot/place'
import type { Activity } from './activity'

/** A reload that would cure an error and was held back. A fallback or the notice offers it to the user. */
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
  /** Shown with no button while a navigation waits for the site to come back. */
  waitingMessage?: string
  /** Put before the notice's text when the user has pressed Reload and the server cannot be reached. */
  unreachableMessage?: string
  reloadLabel?: string
  dismissLabel?: string
}

/** A field is missing until some code first needs it. */
export interface Tab {
  /** The last number that `nextInOrder` has given. */
  order?: number

  /** The load whose loader is being called. A loader takes no argument, so the imports inside it look here. */
  currentLoad?: Load
  /** How many loaders are in their tries. */
  openLoads?: number
  /** The imports that have just ended after a failed try, for a loader around them to find. */
  finishedImports?: Set<HandOver>
  /** By the error that each load has ended in. A router's error screen subscribes, to go when the module arrives. */
  failedLoads?: WeakMap<object, Subscribe>

  /** The page's latest events, for a listener that comes late. */
  events?: RecoveryEvent[]
  eventListeners?: ((event: RecoveryEvent) => void)[]

  /** What the user has done. It is there once Belay is watching. */
  activity?: Activity
  /** Each saves its work if it can, and returns whether some is still unsaved. */
  workChecks?: Set<() => boolean>
  /** Each returns whether a stored draft has the given text. */
  draftChecks?: Set<(text: string) => boolean>
  hasWrappedRequests?: boolean
  /** Hears that a write begins, and returns what to call when it has ended. */
  onWrite?(url: string): () => void
  /** The time at which the user last began to leave for another document. */
  leftAt?: number
  /** Belay itself is asking for a reload, which is not the user leaving. */
  isReloading?: boolean
  /** Leads to the app's other tabs. */
  channel?: BroadcastChannel

  /** Another release is live. */
  isOutdated?: boolean
  /** That release's entry, if it is known. */
  liveEntry?: string
  /** By the error that each would cure. An error for which Belay has decided to offer nothing has `undefined`. */
  offers?: WeakMap<object, ReloadOffer | undefined>
  /**
   * By a part of the failed file's path. Under Next.js, Belay never sees the bundler's error, so such an offer is for any
   * error whose message names that file.
   */
  offersByFile?: Map<string, ReloadOffer>
  /** Each is called when `isOutdated` or `offers` has changed. */
  subscribers?: Set<() => void>
  /** How many `ErrorFallback`s are showing an offer. */
  offersOnScreen?: number
  /** The notice's element, and for each part that it is about, whether that has arrived. */
  notice?: { box?: HTMLElement; parts: (() => boolean)[] }
  /** The `notice` option of the plugin's `recover`. */
  noticeOfPlugin?: NoticeOptions | false
}

export const getTab = (): Tab => ((globalThis as Record<symbol, Tab | undefined>)[Symbol.for('belay')] ??= {})

export function subscribeToTab(onChange: () => void): () => void {
  const subscribers = (getTab().subscribers ??= new Set()).add(onChange)
  return () => void subscribers.delete(onChange)
}

export const notifySubscribers = (): void => getTab().subscribers?.forEach((onChange) => onChange())

export function markOutdated(liveEntry?: string): void {
  Object.assign(getTab(), { isOutdated: true, liveEntry })
  notifySubscribers()
}

export const hasUnsavedWork = (): boolean => [...(getTab().workChecks ?? [])].some((check) => check())
