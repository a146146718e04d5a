/** The way to a reload that the user has not asked for. */
import type { RecoveryEvent } from '../chunks/events'
import { listen } from '../internal/environment'
import { nextInOrder } from '../internal/order'
import { LONGEST_TIMER, waitUntil, within } from '../internal/timers'
import { activate, installNewWorker } from '../tab/serviceWorker'
import { allowanceFor } from './allowance'
import type { LastCheck } from './evidence'
import { findHold, findWrite, isLeaving, LONGEST_NAVIGATION, waitForWrites, type Subject } from './holds'
import { addressToLoad, loadPage } from '../reload/loadPage'
import type { RecoveryOptions, Verdict } from '../reload/options'
import { leaveReloadedEvent } from '../reload/reloadedEvent'
import { reloadHelps } from './verdict'
import { findTextSince, findWork, type Hold } from './work'

/** What has happened. */
export interface Finding {
  verdict: Verdict
  /** Is there if a reload would help. It checks `address`, by a look that came after `order`, and judges again. */
  check?(order: number, address?: string): Promise<LastCheck>
  /** There is no evidence, so events have no verdict. */
  isBlind?: boolean
}

/** What the gate has done. With neither a `hold` nor a `reload`, the site is not well. */
export interface Outcome {
  /** The fields that each event about it has. */
  about: Pick<Extract<RecoveryEvent, { type: 'reloaded' }>, 'file' | 'verdict'>
  hold?: Hold
  reload?: Reload
}

interface Reload {
  /** It serves all the loads that began before this place in the order. */
  order: number
  /** The app's own way to reload, if it has given one. */
  byApp: RecoveryOptions['reload']
  madeAt: number
  /** Settles if the page is still there in the end. It has a hold if the user has stopped the reload by typing. */
  ended?: Promise<Hold | undefined>
}

/** If the page is still there after this many milliseconds, the user or the server has probably refused the reload. */
const TIME_TO_UNLOAD = 5000

/** A wait of more milliseconds than this makes an earlier look at the page too old. */
const BRIEF = 100

let lastReload: Reload | undefined

/** The answer of each `shouldReload` that is being asked, or has said yes. It serves all the loads that fail together. */
const answers = /* @__PURE__ */ new Map<unknown, Promise<boolean | undefined>>()

/** The old page can be used until the new one answers. `undo` is called if the user stays on it, or comes back to it. */
async function watchUnloading({ madeAt }: Reload, undo: () => void) {
  let isBack = false
  const stopListening = listen('pageshow', (event) => {
    isBack = (event as PageTransitionEvent).persisted
    if (isBack) undo()
  })
  await waitUntil(LONGEST_NAVIGATION, () => isBack || !!findTextSince(madeAt))
  stopListening()
  // Stopping would also cancel a navigation of the user's own.
  const hold = isBack || isLeaving() ? undefined : findTextSince(madeAt)
  if (hold) {
    stop()
    undo()
  }
  return hold
}

/** Asks the holds and the veto, waits, checks the address, asks the holds again, counts, and reloads. */
async function passGate(
  load: Subject,
  finding: Finding,
  options: RecoveryOptions,
  isVetoed: () => Promise<boolean>,
  onDelay?: () => void,
): Promise<Outcome> {
  const { retryDelay = 0, reload: byApp } = options
  const enteredAt = Date.now()
  const { order, failure } = load
  let { verdict } = finding
  const allowance = () => allowanceFor(load, finding.verdict, options)
  const isServed = () => !!lastReload && lastReload.order > order && lastReload.byApp === byApp
  const isOverLimit = () => isServed() || !allowance().isLeft
  const about = () => ({ file: failure?.file, verdict: finding.isBlind ? undefined : verdict.kind })

  /** Another load's reload may be on its way, and counts for this one too. */
  function stay(hold?: Hold): Outcome {
    if (!isServed()) return { about: about(), hold }
    if (allowance().isLeft) allowance().spend(false)
    return { about: about(), reload: lastReload }
  }

  let hold = await findHold(load, options)
  if (hold || isOverLimit()) return stay(hold ?? { reason: 'limit' })
  if (await isVetoed()) return stay({ reason: 'veto' })

  const delay = typeof retryDelay === 'function' ? retryDelay(allowance().spent) : retryDelay
  let timer: ReturnType<typeof setTimeout> | undefined
  if (delay) {
    onDelay?.()
    await new Promise((resolve) => (timer = setTimeout(resolve, Math.min(delay, LONGEST_TIMER))))
  }
  await waitForWrites()
  if (findWrite()) return stay(findWrite())
  const { worker, isLate } = await installNewWorker()
  const address = addressToLoad(options)
  const last = await finding.check!(Date.now() - enteredAt > BRIEF ? nextInOrder() : order, address)
  verdict = last.verdict
  if (!reloadHelps(verdict)) return stay()

  // Again, because the user may have typed or moved on meanwhile.
  hold = (await findHold(load, options)) ?? findWrite()
  // The old worker would answer with the old page, and the one reload would be spent.
  if (isLate) hold ??= { reason: 'unchecked' }
  const { spend, refund } = allowance()
  if (hold || last.isUnproved || isOverLimit() || !spend(true)) return stay(hold ?? { reason: 'limit' })
  const reload: Reload = (lastReload = { order: nextInOrder(), byApp, madeAt: Date.now() })
  const forgetEvent = leaveReloadedEvent({ type: 'reloaded', ...about() })

  function undo() {
    if (lastReload === reload) lastReload = undefined
    forgetEvent()
    refund()
  }

  // Only now, because a worker that takes over may make the page reload by itself.
  if (worker) {
    await activate(worker)
    reload.madeAt = Date.now()
    hold = findWork(options)
  }
  if (hold) {
    undo()
    return stay(hold)
  }
  loadPage(options, timer)
  if (!byApp) reload.ended = watchUnloading(reload, undo)
  return { about: about(), reload }
}

/** `onDelay` is called as `retryDelay` begins. */
export function reloadByBelay(
  load: Subject,
  finding: Finding,
  options: RecoveryOptions,
  onDelay?: () => void,
): Promise<Outcome> {
  const { shouldReload } = options
  let answer: Promise<boolean | undefined> | undefined

  async function isVetoed() {
    answer = answers.get(shouldReload) ?? Promise.resolve(shouldReload?.({ error: load.error }))
    answers.set(shouldReload, answer)
    return !((await answer) ?? true)
  }

  return passGate(load, finding, options, isVetoed, onDelay).finally(
    () => answer && answers.delete(shouldReload),
  )
}

/** Resolves once a page that is reloading should have gone, so that no error screen flashes meanwhile. */
export async function whilePageUnloads(): Promise<void> {
  if (!lastReload || lastReload.byApp) return
  const left = lastReload.madeAt + TIME_TO_UNLOAD - Date.now()
  if (left > 0) await within(Math.min(left, TIME_TO_UNLOAD), lastReload.ended ?? new Promise(() => {}))
}
