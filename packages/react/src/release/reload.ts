import { isChunkLoadError } from '../chunks/isChunkLoadError'
import type { LazyOptions } from '../chunks/options'
import { callSafely } from '../internal/callSafely'
import { isOnline } from '../internal/environment'
import { within } from '../internal/timers'
import { isMisfit } from './misfit'
import type { ReloadOptions } from './options'
import { ask } from './probe'
import { LAST_TRY, reloading } from './reloading'
import { noteNewRelease } from './state'
import { findVerdict, helps, isViteDev, judgeSite } from './verdict'

/** Options for `lazy` that reload the page on any failure. Most apps want `reloadOnChunkError`. */
export const reloadOnError = (options: ReloadOptions = {}): LazyOptions =>
  reloading(
    {
      last: async () =>
        isOnline() || (await ask(location.href, { cache: 'no-store' })) ? { kind: 'gone' } : undefined,
    },
    options,
  )

/**
 * Options for `lazy` that reload the page when that will help and hurt nobody, as after a deploy. It first finds
 * out what happened, and never reloads into an outage, or when it cannot store the count that prevents a loop.
 */
export function reloadOnChunkError({ isOutdated, onVerdict, ...options }: ReloadOptions = {}): LazyOptions {
  const isCurable = (error: unknown) => (isChunkLoadError(error) || isMisfit(error)) && !isViteDev()
  return reloading(
    {
      async early(error) {
        const site = isCurable(error) && (await judgeSite(isOutdated))
        return site && 'kind' in site && site.kind === 'new-release' ? site : undefined
      },
      async last(error, demand, early) {
        if (!isCurable(error)) return
        const verdict = early ?? (await findVerdict(error, demand?.files() ?? [], isOutdated))
        // The file may have come back only now.
        if (verdict.kind === 'stuck') await within(LAST_TRY, demand!.tryQuietly())
        if (verdict.kind === 'new-release') noteNewRelease()
        if (demand?.slot.state.status === 'success') return
        callSafely(onVerdict, { ...verdict, error })
        return helps(verdict) ? verdict : undefined
      },
    },
    options,
  )
}
