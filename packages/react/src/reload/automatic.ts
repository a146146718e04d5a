/** What the gate is given for a reload that Belay makes by itself: the holds, the count, and the waits. */
import type { RecoveryEvent } from '../chunks/events'
import { nextInOrder } from '../internal/order'
import { sleep } from '../internal/timers'
import { untilSubmitsAreAnswered } from '../tab/submits'
import { allowanceFor, type Allowance, type Counting } from './allowance'
import { passGate, type GateOutcome } from './gate'
import { holdsFor } from './holds'
import type { ReloadOptions } from './options'
import { leaveReloadedEvent } from './reloadedEvent'
import type { Route } from './route'

/** A reason to reload. */
export interface Cause extends Pick<Counting, 'verdict' | 'loaderText' | 'startedAt'>, Partial<Route> {
  /** When the load began, from `nextInOrder`. */
  order: number
  error?: unknown
  /** The event for the page that the reload leads to. */
  reloaded(): RecoveryEvent
  /** The last check of the page's address. It may use a look that came after `order`. */
  check(order: number): Promise<boolean>
  /** Is called as `retryDelay` begins. */
  onDelay?(): void
}

/** If the page is still there after this many milliseconds, the user or the server has refused the reload. */
const TIME_TO_UNLOAD = 5000

/** A wait of more milliseconds than this makes an earlier look at the page too old. */
const BRIEF = 100

/** It serves all the loads that began before it. */
let lastReload: { order: number; reload: ReloadOptions['reload']; unloadedBy: number } | undefined

/** The answer of each `shouldReload` that is being asked, or has said yes to a reload that is still to come. */
const vetoes = /* @__PURE__ */ new Map<unknown, Promise<boolean>>()

/** Asks the app once for all the loads that fail together. */
function isVetoed(shouldReload: ReloadOptions['shouldReload'], error: unknown) {
  if (!shouldReload) return false
  const answer = vetoes.get(shouldReload) ?? (async () => !((await shouldReload({ error })) ?? true))()
  vetoes.set(shouldReload, answer)
  return answer
}

export const allowanceOf = (
  { retry = 1, storage }: ReloadOptions,
  cause: Omit<Counting, 'allowed'>,
): Allowance => allowanceFor({ ...cause, storage, allowed: retry === true ? Infinity : Number(retry) })

export async function reloadAutomatically(options: ReloadOptions, cause: Cause): Promise<GateOutcome> {
  const { retryDelay = 0, reload, shouldReload, holdForTyping = true } = options
  const allowance = () => allowanceOf(options, cause)
  const isServed = () => !!lastReload && lastReload.order > cause.order && lastReload.reload === reload
  const enteredAt = Date.now()
  let hasAskedApp = false
  let own: typeof lastReload

  function askApp() {
    hasAskedApp = true
    return isVetoed(shouldReload, cause.error)
  }

  const outcome = await passGate({
    holds: [...holdsFor(holdForTyping, cause), ['limit', () => isServed() || !allowance().isLeft]],
    veto: ['veto', askApp],
    async wait() {
      const delay = typeof retryDelay === 'function' ? retryDelay(allowance().spent) : retryDelay
      if (delay) {
        cause.onDelay?.()
        await sleep(delay)
      }
      await untilSubmitsAreAnswered()
    },
    isPageUp: () => cause.check(Date.now() - enteredAt > BRIEF ? nextInOrder() : cause.order),
    count() {
      if (isServed() || !allowance().spend(true)) return false
      lastReload = own = { order: nextInOrder(), reload, unloadedBy: Date.now() + TIME_TO_UNLOAD }
      leaveReloadedEvent(cause.reloaded())
      return true
    },
    destination: cause.destination,
    reload,
  }).finally(() => hasAskedApp && vetoes.delete(shouldReload))

  if (own && outcome.type === 'reloading') own.unloadedBy = Date.now() + TIME_TO_UNLOAD
  else if (own) lastReload = undefined
  else if (isServed()) {
    if (allowance().isLeft) allowance().spend(false)
    return { type: 'reloading' }
  }
  return outcome
}

/** Resolves once a page that is reloading should have gone, so that no error screen flashes meanwhile. */
export async function whilePageUnloads(): Promise<void> {
  const left = lastReload && !lastReload.reload ? lastReload.unloadedBy - Date.now() : 0
  if (left > 0) await sleep(Math.min(left, TIME_TO_UNLOAD))
}
