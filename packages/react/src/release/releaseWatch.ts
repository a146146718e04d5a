import { isHidden, listen } from '../internal/environment'
import { after, within } from '../internal/timers'
import { lookAtLivePage } from './livePage'
import { allLoad, DEADLINE } from './probe'
import { getIsOutdated, noteNewRelease } from './state'
import type { IsOutdated } from './verdict'

export interface ReleaseUser {
  interval: number
  /** The user's own check, as it is now. */
  ownCheck: { readonly current?: IsOutdated }
}

const users = /* @__PURE__ */ new Set<ReleaseUser>()
let isChecking = false
let stopListening: (() => void)[] = []
let stopClock: (() => void) | undefined
/** The interval that the clock is running at. */
let pace = Infinity

/** A redirect is followed, as it may only add a slash. A login page is not the app, and so no release. */
async function hasNewScripts() {
  const live = await lookAtLivePage('follow')
  return live.kind === 'app' && live.unknown.length > 0 && allLoad(live.unknown)
}

async function check() {
  if (isChecking || isHidden() || getIsOutdated()) return
  isChecking = true
  const isOutdated = [...users].find(({ ownCheck }) => ownCheck.current)?.ownCheck.current ?? hasNewScripts
  if (await within(6 * DEADLINE, Promise.resolve().then(isOutdated))) noteNewRelease()
  isChecking = false
}

function wind() {
  stopClock?.()
  pace = [...users].reduce((least, { interval }) => Math.min(least, interval), Infinity)
  stopClock = after(pace, () => (wind(), check()), true)
}

/** All users share one check, at the shortest of their intervals. Returns a cancel function. */
export function watchRelease(user: ReleaseUser): () => void {
  if (!users.size) stopListening = ['visibilitychange', 'online'].map((type) => listen(type, check, true))
  users.add(user)
  // Otherwise the clock runs on, or users that keep mounting would put the check off for ever.
  if (user.interval < pace) wind()
  return () => {
    users.delete(user)
    if (users.size) return
    stopListening.forEach((stop) => stop())
    wind()
  }
}
