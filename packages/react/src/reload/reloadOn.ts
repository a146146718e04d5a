/** The public ways to reload. They add what the plugins' JSON options cannot reach: checks, callbacks and the veto. */
import type { Load } from '../chunks/load'
import type { LazyOptions, LoadFailure } from '../chunks/options'
import { ask, DEADLINE } from '../chunks/request'
import { checkAmount } from '../internal/BelayError'
import { isOnline } from '../internal/environment'
import { SEAM } from '../internal/seam'
import { askApp } from '../release/liveRelease'
import type { LastCheck } from './evidence'
import { examine, lookEarly } from './examine'
import { watchTab } from './holds'
import type { FailedLoad, ReloadOptions } from './options'
import { recoverLoad, type Examine } from './recovery'

/** The answer of each `shouldReload` that is being asked, or has said yes. It serves all the loads that fail together. */
const vetoes = /* @__PURE__ */ new Map<unknown, Promise<boolean>>()

function withRecovery(
  options: ReloadOptions,
  examine: Examine,
  lookEarly?: (load: Load) => void,
): LazyOptions {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- `forLazy` is what these leave
  const { retry, retryDelay, storage, reload, shouldReload, holdForTyping, ...forLazy } = options
  if (typeof retry !== 'boolean') checkAmount('retry', retry)
  if (typeof retryDelay !== 'function') checkAmount('retryDelay', retryDelay)

  async function recover(load: FailedLoad & LoadFailure) {
    let answer: Promise<boolean> | undefined
    const askForVeto = async () => !((await shouldReload?.({ error: load.error })) ?? true)
    function isVetoed() {
      vetoes.set(shouldReload, (answer = vetoes.get(shouldReload) ?? askForVeto()))
      return answer
    }
    await new Promise<void>((showError, reject) => {
      // With the app's own `reload` the error shows at once, and no render is left to wait.
      function onDelay() {
        load.waiter = 'call'
        showError()
      }
      recoverLoad(load, examine, { ...options, isVetoed, onDelay: reload && onDelay })
        .finally(() => answer && vetoes.delete(shouldReload))
        .then(showError, reject)
    })
    return forLazy.recover?.(load)
  }

  // Now, so that input which comes before the first load counts too.
  watchTab(holdForTyping)
  return { ...forLazy, recover: Object.assign(recover, { lookEarly, seam: SEAM }) }
}

/** Options for `lazy` that reload the page on any failure. Most apps want `reloadOnChunkError`. */
export function reloadOnError(options: ReloadOptions = {}): LazyOptions {
  // `navigator.onLine` can be wrongly false, so a request has the last word.
  async function check(): Promise<LastCheck> {
    const isUp = isOnline() || (await ask(location.href, { cache: 'no-store' }))
    return { verdict: { kind: isUp ? 'gone' : 'down' } }
  }
  return withRecovery(options, async () => ({ verdict: { kind: 'gone' }, check, isBlind: true }))
}

/**
 * Options for `lazy` that reload the page when that will help and hurt nobody, as after a deploy. Belay first finds
 * out what happened. It does not reload during an outage, or over anything that the user has entered.
 */
export function reloadOnChunkError({ isOutdated, onVerdict, ...options }: ReloadOptions = {}): LazyOptions {
  const own = { ...options, onVerdict, askApp: isOutdated && (() => askApp(isOutdated, DEADLINE)) }
  const look = (load: Load) => lookEarly(load, own)
  return withRecovery(options, (load) => examine(load, own), look)
}
