/** The public ways to reload. They add what the plugins' JSON options cannot reach: checks and callbacks. */
import type { Load } from '../chunks/load'
import type { LoaderOptions } from '../chunks/moduleLoader'
import type { LazyOptions, LoadFailure } from '../chunks/options'
import { ask, DEADLINE } from '../chunks/request'
import { BelayError, checkAmount } from '../internal/BelayError'
import { report } from '../internal/callSafely'
import { hasDom, isOnline } from '../internal/environment'
import { SEAM } from '../internal/seam'
import { askApp } from '../release/liveRelease'
import { watchUser } from '../tab/watchUser'
import type { LastCheck } from './evidence'
import { examine, lookEarly } from './examine'
import { watchUncaughtErrors } from './notice'
import type { FailedLoad, ReloadOptions } from './options'
import { recoverInBackground, recoverLoad, type Examine } from './recovery'

type Steps = Pick<NonNullable<LoaderOptions['recover']>, 'lookEarly' | 'afterBackgroundTry'>

function withRecovery(options: ReloadOptions, examine: Examine, steps?: Steps): LazyOptions {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- `forLazy` is what these leave
  const { retry, retryDelay, storage, reload, shouldReload, holdForTyping, notice, ...forLazy } = options
  if (typeof retry !== 'boolean') checkAmount('retry', retry)
  if (typeof retryDelay !== 'function') checkAmount('retryDelay', retryDelay)
  if (notice && typeof notice !== 'object') throw new BelayError('Set notice to false or an object.')

  async function recover(load: FailedLoad & LoadFailure) {
    // With the app's own `reload`, the error shows as `retryDelay` begins.
    await new Promise<void>((showError) =>
      recoverLoad(load, examine, { ...options, onDelay: reload && showError }).then(showError),
    )
    return forLazy.recover?.(load)
  }

  // Now, so that what the user does before the first load counts too.
  watchUser()
  if (hasDom()) watchUncaughtErrors(notice)
  return { ...forLazy, recover: Object.assign(recover, steps, { seam: SEAM }) }
}

/** Options for `lazy` that reload the page on any failure, if the user has only just arrived. Most apps want `reloadOnChunkError`. */
export function reloadOnError(options: ReloadOptions = {}): LazyOptions {
  // `navigator.onLine` can be wrongly false, so a request has the last word.
  async function check(): Promise<LastCheck> {
    const isUp = isOnline() || (await ask(location.href, { cache: 'no-store' }))
    return { verdict: { kind: isUp ? 'gone' : 'down' } }
  }
  return withRecovery(options, async () => ({ verdict: { kind: 'gone' }, check, isBlind: true }))
}

/**
 * Options for `lazy` that reload the page when that will help, as after a deploy. Belay first finds out what happened.
 * It reloads by itself only if the user has just arrived at the page, and otherwise offers the reload.
 */
export function reloadOnChunkError({ isOutdated, onVerdict, ...options }: ReloadOptions = {}): LazyOptions {
  const own = { ...options, onVerdict, askApp: isOutdated && (() => askApp(isOutdated, DEADLINE)) }
  return withRecovery(options, (load) => examine(load, own), {
    lookEarly: (load: Load) => lookEarly(load, own),
    afterBackgroundTry: (load) => recoverInBackground(load, examine, own).catch(report),
  })
}
