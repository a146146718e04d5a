/** The two ways to a reload: Belay's own, and the user's. A lint rule keeps any other file from reloading. */
import type { RecoveryEvent } from '../chunks/events'
import { callSafely } from '../internal/callSafely'
import { nextInOrder } from '../internal/order'
import { getTab } from '../internal/tab'
import { LONGEST_TIMER, sleep } from '../internal/timers'
import { askForPage, orForbidden } from '../release/probe'
import { activate, installNewWorker } from '../tab/serviceWorker'
import { untilSubmitsAreAnswered } from '../tab/submits'
import { allowanceFor } from './allowance'
import type { LastCheck } from './evidence'
import { findHold, findWork, type Hold } from './holds'
import type { FailedLoad, GateOptions } from './options'
import { leaveReloadedEvent } from './reloadedEvent'
import { reloadHelps, type Verdict } from './verdict'

/** What has happened. */
export interface Finding {
  verdict: Verdict
  /** Is there if a reload would help. It checks the page's address, by a look that came after `order`, and judges again. */
  check?(order: number): Promise<LastCheck>
  /** There is no evidence, so events have no verdict. */
  isBlind?: boolean
  /** The load's tries were ended for it. */
  isEarly?: boolean
}

/** If the page is still there after this many milliseconds, the user or the server has refused the reload. */
const TIME_TO_UNLOAD = 5000

/** A wait of more milliseconds than this makes an earlier look at the page too old. */
const BRIEF = 100

/** It serves all the loads that began before it. */
let lastReload: { order: number; reload: GateOptions['reload']; madeAt: number } | undefined

function loadPage({ reload, route }: GateOptions, timerOfDelay?: ReturnType<typeof setTimeout>) {
  if (reload && timerOfDelay) return callSafely(reload, timerOfDelay)
  if (reload) {
    const timer = setTimeout(() => reload(timer))
    return
  }
  getTab().isReloading = true
  const { url, entry = null } = route?.destination?.() ?? {}
  if (url && url.href !== location.href) {
    // `assign` takes no state, and for another hash alone it would load nothing.
    if (!entry && (url.pathname !== location.pathname || url.search !== location.search))
      return location.assign(url)
    history.pushState(entry, '', url)
  }
  location.reload()
}

/** Holds, veto, waits, check and count, in that order. It returns what it did and why, as the event that says so. */
export async function reloadByBelay(load: FailedLoad, finding: Finding, options: GateOptions) {
  const { retryDelay = 0, reload } = options
  const enteredAt = Date.now()
  const { order = nextInOrder(), failure } = load
  let { verdict } = finding
  const allowance = () => allowanceFor(load, finding.verdict, options)
  const isServed = () => !!lastReload && lastReload.order > order && lastReload.reload === reload
  const isOverLimit = () => isServed() || !allowance().isLeft
  const about = () => ({ file: failure?.file, verdict: finding.isBlind ? undefined : verdict.kind })

  /** With no `hold`, the site is not well. Either way, another load's reload may be on its way, and counts for this one. */
  function stay(hold?: Hold): RecoveryEvent {
    if (!isServed()) return hold ? { type: 'held', ...about(), ...hold } : { type: 'failed', ...about() }
    if (allowance().isLeft) allowance().spend(false)
    return { type: 'reloaded', ...about() }
  }

  let hold = await findHold(load, options)
  if (hold || isOverLimit()) return stay(hold ?? { reason: 'limit' })
  if (await options.isVetoed?.()) return stay({ reason: 'veto' })

  const delay = typeof retryDelay === 'function' ? retryDelay(allowance().spent) : retryDelay
  let timer: ReturnType<typeof setTimeout> | undefined
  if (delay) {
    options.onDelay?.()
    await new Promise((resolve) => (timer = setTimeout(resolve, Math.min(delay, LONGEST_TIMER))))
  }
  await untilSubmitsAreAnswered()
  const worker = await installNewWorker()
  const last = await finding.check!(Date.now() - enteredAt > BRIEF ? nextInOrder() : order)
  verdict = last.verdict
  if (!reloadHelps(verdict)) return stay()

  // Again, because the user may have typed or moved on meanwhile.
  hold = await findHold(load, options)
  if (hold || last.isUnproved || isOverLimit() || !allowance().spend(true))
    return stay(hold ?? { reason: 'limit' })
  const event: RecoveryEvent = { type: 'reloaded', ...about() }
  const own = (lastReload = { order: nextInOrder(), reload, madeAt: Date.now() })
  leaveReloadedEvent(event)

  // Only now, because a worker that takes over may make the page reload by itself.
  if (worker) {
    await activate(worker)
    own.madeAt = Date.now()
    hold = findWork(options)
  }
  if (hold) {
    lastReload = undefined
    return stay(hold)
  }
  loadPage(options, timer)
  return event
}

/** Resolves once a page that is reloading should have gone, so that no error screen flashes meanwhile. */
export async function whilePageUnloads(): Promise<void> {
  const left = lastReload && !lastReload.reload ? lastReload.madeAt + TIME_TO_UNLOAD - Date.now() : 0
  if (left > 0) await sleep(Math.min(left, TIME_TO_UNLOAD))
}

/** Any answer below 500 will do, since a page load may be what clears a bot check or renews a login. */
async function answersAtAll() {
  // React Native, a page from a file, and Jest's jsdom have nobody to ask.
  if (!globalThis.location?.href.startsWith('http') || typeof fetch !== 'function') return true
  const response = await orForbidden(() => askForPage(location.href, 'manual'))
  return response === 'forbidden' || (!!response && response.status < 500)
}

/** Nothing holds it. It resolves to `false` if the server cannot be reached, and the app stays. */
export async function reloadForUser(options: GateOptions = {}): Promise<boolean> {
  const worker = await installNewWorker()
  if (!(await answersAtAll())) return false
  if (worker) await activate(worker)
  loadPage(options)
  return true
}
