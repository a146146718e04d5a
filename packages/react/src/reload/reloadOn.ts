import type { LazyOptions } from '../chunks/options'
import { isOnline } from '../internal/environment'
import { ask } from '../release/probe'
import { chunkPolicy } from './chunkPolicy'
import type { ReloadOptions } from './options'
import type { Policy } from './policy'
import { withRecovery } from './recovery'

const ON_ANY_ERROR: Policy = {
  async afterLoad() {
    // `navigator.onLine` can be wrongly false, so a request has the last word.
    if (!isOnline() && !(await ask(location.href, { cache: 'no-store' }))) return
    const verdict = { kind: 'gone' } as const
    return { verdict, confirm: async () => verdict }
  },
}

/** Options for `lazy` that reload the page on any failure. Most apps want `reloadOnChunkError`. */
export const reloadOnError = (options: ReloadOptions = {}): LazyOptions => withRecovery(ON_ANY_ERROR, options)

/**
 * Options for `lazy` that reload the page when that will help and hurt nobody, as after a deploy. Belay first finds
 * out what happened. It does not reload during an outage, or over text that the user has typed.
 */
export function reloadOnChunkError({ isOutdated, onVerdict, ...options }: ReloadOptions = {}): LazyOptions {
  return withRecovery(chunkPolicy({ isOutdated, onVerdict }), options)
}
