/** The checks that all users of `useRelease` share. */
import { isHidden, listen } from '../internal/environment'
import { after, sleep } from '../internal/timers'
import { getTab, markOutdated } from '../tab/state'
import { lookAtLivePage } from './livePage'
import { findLiveRelease } from './liveRelease'
import { allLoad } from './probe'
import type { IsOutdated } from './source'

export interface ReleaseUser {
  interval: number
  /** The user's own check, as it is now. */
  ownCheck: { readonly current?: IsOutdated }
}

/** In a rolling deploy, an old server's answer looks like another release. Then this tab's own still answers too. */
const MORE_LOOKS = 3
/** Between two looks at the release file. A look at the page is slow enough by itself. */
const PAUSE = 900

const users = /* @__PURE__ */ new Set<ReleaseUser>()
let isChecking = false
let stopListening: (() => void)[] = []
let stopClock: (() => void) | undefined
let runningInterval = Infinity

async function isAnotherReleaseLive() {
  const isOutdated = [...users].find(({ ownCheck }) => ownCheck.current)?.ownCheck.current
  // A redirect is followed, as it may only add a slash. A login page is not the app, and so no release.
  const look = () =>
    findLiveRelease({ isOutdated, deadline: 30_000, lookAtPage: () => lookAtLivePage('follow') })

  let live = await look()
  for (let looks = 0; looks < MORE_LOOKS && live.kind === 'other' && live.source !== 'app'; looks++) {
    if (live.source === 'file') await sleep(PAUSE)
    live = await look()
  }
  // The HTML of a release may be live before its scripts are.
  return live.kind === 'other' && allLoad(live.entries.slice(0, live.source === 'file' ? 1 : undefined))
}

async function check() {
  if (isChecking || isHidden() || getTab().isOutdated) return
  isChecking = true
  const isOutdated = await isAnotherReleaseLive().catch(() => false)
  isChecking = false
  if (isOutdated) markOutdated()
}

function restartClock() {
  stopClock?.()
  runningInterval = [...users].reduce((least, { interval }) => Math.min(least, interval), Infinity)
  stopClock = after(runningInterval, tick, true)
}

function tick() {
  restartClock()
  check()
}

/** All users share one check, at the shortest of their intervals. Returns a cancel function. */
export function watchRelease(user: ReleaseUser): () => void {
  if (!users.size) stopListening = ['visibilitychange', 'online'].map((type) => listen(type, check, true))
  users.add(user)
  // Otherwise the clock runs on, or users that keep mounting would put the check off for ever.
  if (user.interval < runningInterval) restartClock()
  return () => {
    users.delete(user)
    if (users.size) return
    stopListening.forEach((stop) => stop())
    restartClock()
  }
}
