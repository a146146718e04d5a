import type { VerdictKind } from '../chunks/events'
import type { LazyOptions } from '../chunks/options'
import type { NoticeOptions } from '../internal/tab'
import type { IsOutdated } from '../release/liveRelease'
import type { ReloadStorage } from '../tab/storage'

export interface Verdict {
  /**
   * A reload helps when a `new-release` is live, when the file is `gone` or lacks an export, when it is there but
   * `stuck` in the browser, and when the page's address is `redirected`. It does not help when the request is
   * `blocked` or a host is `down`.
   */
  kind: VerdictKind
  /** The file that it is about, if known: the new release's entry, or the one that failed. */
  file?: string
}

export interface ReloadOptions extends LazyOptions {
  /** Reloads allowed for each failed file or new release: a number, `true` (no end) or `false`. Default 1. */
  retry?: number | boolean
  /** Milliseconds before the reload. Default 0. */
  retryDelay?: number | ((reloadsSoFar: number) => number)
  /** Where the count is kept. Default `sessionStorage`. */
  storage?: ReloadStorage
  /** Default `location.reload()`. With one given, the error shows at once. */
  reload?: (timeoutId: ReturnType<typeof setTimeout>) => void
  /** A veto, for unsaved work or to ask the user. Return `false` to stay. */
  shouldReload?: (event: { error: unknown }) => boolean | PromiseLike<boolean>
  /** With `false`, Belay also reloads a page that the user has typed in or is using. Default `true`. */
  holdForTyping?: boolean
  /** The texts of the notice that offers a reload which was held. An app with a prompt of its own sets `false`. */
  notice?: false | NoticeOptions
  /** For `reloadOnChunkError`: your own check for a newer release. By default Belay reads the release file, or else the live HTML. */
  isOutdated?: IsOutdated
  /** For `reloadOnChunkError`: called with what it has found out, before it acts. */
  onVerdict?: (event: Verdict & { error: unknown }) => void
}

/** What a router adapter knows of a load. */
export interface RouteHints {
  /**
   * Whether the user still waits for the route. It is asked before anything else that holds a reload. So it may wait
   * until the old page has gone, and that page's input then holds nothing.
   */
  isWaiting(): boolean | Promise<boolean>
  /** For a router that keeps the old page on screen while it loads: whether a control goes with that page. */
  isLeftBehind?(control: Element): boolean
  /** For a router that changes the address only after it has loaded. `entry` is the history's state, if the app has given one. */
  destination?(): { url: URL; entry?: object }
  /** Gives the navigation up, so that the user stays on the page that they were leaving. */
  cancel?(): void
  /** Whether the navigation sends a form. */
  isSubmitting?(): boolean
  /** A server may render the route, and that page could never hydrate. So only a new release is worth a reload. */
  staysIfGone?: boolean
}

export interface RecoveryOptions extends ReloadOptions {
  route?: RouteHints
}
