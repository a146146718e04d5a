/** The public ways to reload. */
import type { FailedLoad } from '../chunks/moduleLoader'
import type { LazyOptions } from '../chunks/options'
import { BelayError, checkAmount } from '../internal/BelayError'
import type { ReloadOptions } from '../reload/options'
import { askJudge } from './appJudge'
import { createRecover } from './recovery'

function reloadOn(about: 'chunk-error' | 'any-error', options: ReloadOptions): LazyOptions {
  const { retry, retryDelay, notice, ...others } = options
  if (typeof retry !== 'boolean') checkAmount('retry', retry)
  if (typeof retryDelay !== 'function') checkAmount('retryDelay', retryDelay)
  if (notice && typeof notice !== 'object') throw new BelayError('Set notice to false or an object.')
  const own = createRecover(askJudge, options, about)

  async function recover(load: FailedLoad) {
    const result = await own(load)
    await options.recover?.(load)
    return result
  }
  return { ...others, recover: Object.assign(recover, own) as LazyOptions['recover'] }
}

/** Options for `lazy` that reload the page on any failure, if the user has only just arrived. Most apps want `reloadOnChunkError`. */
export const reloadOnError = (options?: ReloadOptions): LazyOptions => reloadOn('any-error', options ?? {})

/**
 * Options for `lazy` that reload the page when that will help, as after a deploy. Belay first finds out what happened.
 * It reloads by itself only if the user has just arrived at the page, and otherwise offers the reload.
 */
export const reloadOnChunkError = (options?: ReloadOptions): LazyOptions =>
  reloadOn('chunk-error', options ?? {})
