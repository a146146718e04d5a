import type { LazyOptions } from '../chunks/options'
import type { IsOutdated } from '../release/source'
import type { ReloadStorage } from '../tab/storage'
import type { Verdict } from './verdict'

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
  /** Whether what the user has entered into any control holds the reload. The fallback then offers it. Default `true`. */
  holdForTyping?: boolean
  /** For `reloadOnChunkError`: your own check for a newer release. By default Belay reads the release file, or else the live HTML. */
  isOutdated?: IsOutdated
  /** For `reloadOnChunkError`: called with what it has found out, before it acts. */
  onVerdict?: (event: Verdict & { error: unknown }) => void
}
