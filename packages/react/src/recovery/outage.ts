/**
 * A navigation outlasts a short outage. Most apps have no retry button on their error screen, so the load goes on
 * while the site is down, and to the app that is only a slow response. The judge cannot be fetched meanwhile, so this
 * is in the first scripts.
 */
import { isHostDown } from '../chunks/failedFiles'
import { failedEvent } from '../chunks/load'
import type { FailedLoad } from '../chunks/moduleLoader'
import { ask, stateOf } from '../chunks/request'
import { isOnline, pathOf } from '../internal/environment'
import { noop } from '../internal/noop'
import { nextInOrder } from '../internal/order'
import { sharedCheck } from '../internal/sharedCheck'
import { getTab } from '../internal/tab'
import { sleep } from '../internal/timers'
import { reloadForUser } from '../reload/loadPage'
import type { RecoveryOptions } from '../reload/options'
import { hasWorker } from '../tab/serviceWorker'
import { wasArriving } from '../tab/visits'
import type { AskJudge } from './askJudge'
import { showNotice } from './notice'
import { createWaitingBox } from './noticeBox'

/** For how many milliseconds a load goes on, from its start. */
const LONGEST_WAIT = 10_000

/** How many milliseconds lie between two looks at the site. */
const PAUSE = 1000

/** How many milliseconds lie between two looks at what the user does. */
const WATCH_INTERVAL = 50

/** With no router to ask, a load that begins more milliseconds than this after a navigation is not part of it. */
const TIME_TO_NAVIGATE = 5000

/** A load that may wait for the site to come back. */
export interface Wait {
  startedAt: number
  /** Whether the user is waiting for it now. The notice shows only then. */
  isWaiting(): boolean
  /** Whether the wait is to end before its time. */
  isOver(): boolean
}

/** An app that is offline behind a service worker has a screen of its own for that. */
export const mayWait = ({ notice }: RecoveryOptions): boolean =>
  notice !== false && (isOnline() || !hasWorker())

export const hasTypedSince = (time: number): boolean => getTab().activity!.editedAt > time

const shownWaits = /* @__PURE__ */ new Set<Wait>()
let waitingBox: HTMLElement | undefined

/** All waits share one box. An earlier offer makes way for it, and comes back afterwards. */
function showWait(wait: Wait, isShown: boolean, { notice }: RecoveryOptions) {
  if (isShown) shownWaits.add(wait)
  else shownWaits.delete(wait)

  const offerBox = getTab().notice?.box
  if (shownWaits.size) {
    offerBox?.remove()
    waitingBox ??= document.body.appendChild(createWaitingBox(notice || {}))
  } else {
    waitingBox?.replaceWith(...(offerBox ? [offerBox] : []))
    waitingBox = undefined
  }
}

/**
 * Calls `isBack` after each pause, with the place in the order at which that pause began. It resolves to whether the
 * site has come back before the wait was over.
 */
export async function waitForSite(
  wait: Wait,
  options: RecoveryOptions,
  isBack: (order: number) => Promise<boolean>,
): Promise<boolean> {
  let hasReturned = false
  let isOver = false

  async function keepLooking() {
    while (!isOver && !hasReturned) {
      const order = nextInOrder()
      await sleep(PAUSE)
      hasReturned = !isOver && (await isBack(order))
    }
  }

  keepLooking()
  const endsAt = wait.startedAt + LONGEST_WAIT
  while (!hasReturned && !wait.isOver() && Date.now() < endsAt) {
    showWait(wait, wait.isWaiting(), options)
    await sleep(WATCH_INTERVAL)
  }
  isOver = true
  showWait(wait, false, options)
  return hasReturned
}

/** One request serves all the loads that wait for a host. If no answer could be read so far, any answer will do. */
const isStillDown = /* @__PURE__ */ sharedCheck(async (_origin: string, url: string, isReadable: boolean) => {
  const response = await ask(url, { cache: 'no-store', mode: isReadable ? 'cors' : 'no-cors' })
  response?.body?.cancel().catch(noop)
  return !response || stateOf(response) === 'down'
})

/** A file whose host is down, if the load has failed for that reason. */
async function findOutage({ failure, order }: FailedLoad) {
  const files = await failure.askHost()
  const file = files.find(({ state }) => state === 'down') ?? files.find(({ state }) => state === 'blocked')
  return (await isHostDown(files, order)) ? file : undefined
}

/** The wait of a load that is part of a navigation. The first load of the page and any other part have none. */
export function waitOfNavigation(
  { path, startedAt }: FailedLoad,
  { route }: RecoveryOptions,
): Wait | undefined {
  const longestNavigation = route ? Infinity : TIME_TO_NAVIGATE
  if (!wasArriving(pathOf(route?.destination?.().url), startedAt, longestNavigation)) return
  const isWaiting = () => (route ? route.isWaiting() !== false : path === pathOf())
  // The error is about to take the old page, so the user must not go on typing in it.
  return { startedAt, isWaiting, isOver: () => hasTypedSince(startedAt) || !isWaiting() }
}

/** Puts the wait before the judge. That is asked only if the site comes back and the file does not. */
export function withOutageWait(askJudge: AskJudge, waitOf: typeof waitOfNavigation): AskJudge {
  return async (question) => {
    if (question.about !== 'chunk-error') return askJudge(question)
    const { options } = question
    let { load } = question
    const wait = mayWait(options) && waitOf(load, options)
    const file = wait && (await findOutage(load))
    if (!file) return askJudge(question)

    const isBack = await waitForSite(wait, options, async (pausedAt) => {
      if (await isStillDown(pausedAt, new URL(file.url).origin, file.url, file.state === 'down')) return false
      const order = nextInOrder()
      const failure = await load.tryQuietly()
      if (!failure) return true
      load = { ...load, failure, order }
      return !(await findOutage(load))
    })
    if (load.hasArrived()) return {}
    if (isBack) return askJudge({ ...question, load })
    // Only the notice offers this, so that an `ErrorFallback` keeps its retry button.
    const offer = { isOutdated: false, reload: () => reloadForUser(options) }
    if (wait.isWaiting()) showNotice(offer, options.notice, load.hasArrived)
    return { event: { ...failedEvent(question.load.failure), verdict: 'down' } }
  }
}
