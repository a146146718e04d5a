/** The last steps of a failed load's way: ask what holds the reload, make the last check, count it, and reload. */
import { checkAmount } from '../internal/BelayError'
import { report } from '../internal/callSafely'
import { isOnline } from '../internal/environment'
import { reloadPage } from '../tab/leaving'
import { activate, installNewWorker } from '../tab/serviceWorker'
import type { Allowance } from './allowance'
import { isFreeToReload, isTabHeld } from './holds'
import type { ReloadOptions } from './options'
import type { Finding } from './policy'
import { askApp, notePageUnloading, type SharedReload } from './sharedReload'
import type { Verdict } from './verdict'

type Timer = ReturnType<typeof setTimeout>

export interface ReloadRequest extends Finding {
  error: unknown
  shared: SharedReload
  allowanceFor(verdict: Verdict): Allowance
  /** Whether anybody still waits for the load. */
  isWaiting(): boolean | Promise<boolean>
}

/** `useless` means that the last check found a reload would not help after all. */
export type ReloadOutcome = 'reloading' | 'held' | 'useless'

type Options = Pick<ReloadOptions, 'retryDelay' | 'reload' | 'shouldReload'> & { holdForTyping: boolean }

/** `loadPage` is the reload that is made unless the app gives its own. */
export function createReloader(
  { retryDelay = 0, reload, shouldReload, holdForTyping }: Options,
  loadPage = reloadPage,
): (request: ReloadRequest) => Promise<ReloadOutcome> {
  if (typeof retryDelay !== 'function') checkAmount('retryDelay', retryDelay)

  async function reloadAfter(delay: number, { shared, isWaiting }: ReloadRequest) {
    const wasOnline = isOnline()
    const timer = await new Promise<Timer>((resolve) => {
      const id = setTimeout(() => resolve(id), delay)
    })
    const worker = await installNewWorker()
    // Time has passed, in which the user may have moved on. With the app's own `reload`, the wait has ended anyway.
    if (wasOnline && !isOnline()) return
    if (!(await isFreeToReload(holdForTyping))) return
    if (!reload && !(await isWaiting())) return
    // Again, because the user may have typed while those two questions were answered.
    if (isTabHeld(holdForTyping)) return
    // Only now, because a worker that takes over may make the page reload by itself.
    await activate(worker)
    if (shared.isDone || (worker && isTabHeld(holdForTyping))) return
    shared.isDone = true
    if (reload) return reload(timer)
    notePageUnloading()
    loadPage()
  }

  return async (request) => {
    const { error, shared, allowanceFor } = request
    const firstAllowance = allowanceFor(request.verdict)
    if (!firstAllowance.isLeft) return 'held'
    if (shared.isDone) return firstAllowance.spend(Date.now(), false) ? 'reloading' : 'held'
    if (!(await request.isWaiting()) || !(await isFreeToReload(holdForTyping))) return 'held'
    if (shouldReload && !(await askApp(shared, shouldReload, error))) return 'held'

    const verdict = await request.confirm()
    if (!verdict) return 'useless'
    // The last check may have learnt the new release's entry, which has a count of its own.
    const allowance = verdict.file === request.verdict.file ? firstAllowance : allowanceFor(verdict)
    const delay = typeof retryDelay === 'function' ? retryDelay(allowance.spent) : retryDelay
    if (!allowance.isLeft || !allowance.spend(Date.now() + delay, true)) return 'held'

    const reloading = reloadAfter(delay, request).catch(report)
    shared.pending = reloading
    if (reload) return 'reloading'
    await reloading
    return shared.isDone ? 'reloading' : 'held'
  }
}
