/** The checks that all users of `useRelease` share. */
import { isHidden, listen } from '../internal/environment'
import { noop } from '../internal/noop'
import { after, sleep } from '../internal/timers'
import { getTab, markOutdated } from '../internal/tab'
import { lookAtLivePage } from './livePage'
import { askApp, compareScripts, type IsOutdated } from './liveRelease'
import { allLoad } from './probe'
import { askReleaseFile } from './releaseFile'

export interface ReleaseUser {
  interval: number
  /** The user's own check, as it is now. */
  ownCheck: { readonly current?: IsOutdated }
}

/** In a rolling deploy, an old server's answer looks like another release. So Belay looks several times, to see whether this tab's own release still answers too. */
const MORE_LOOKS = 3
/** Between two looks at the release file. A look at the page is slow enough by itself. */
const PAUSE = 900

const users = /* @__PURE__ */ new Set<ReleaseUser>()
let isChecking = false
let stopListening: (() => void)[] = []
let stopClock = noop
let runningInterval = Infinity

/** Returns the live release if it is another one. */
async function findOtherRelease() {
  const isOutdated = [...users].find(({ ownCheck }) => ownCheck.current)?.ownCheck.current
  // A redirect is followed, as it may only add a slash. A login page is not the app, so it does not count as a release.
  const look = async () =>
    isOutdated
      ? askApp(isOutdated, 30_000)
      : ((await askReleaseFile()) ?? compareScripts(await lookAtLivePage('follow')))

  let live = await look()
  for (let looks = 0; looks < MORE_LOOKS && live.kind === 'other' && live.source !== 'app'; looks++) {
    if (live.source === 'file') await sleep(PAUSE)
    live = await look()
  }
  // The HTML of a release may be live before its scripts are.
  const scripts = live.entries.slice(0, live.source === 'file' ? 1 : undefined)
  return live.kind === 'other' && (await allLoad(scripts)) ? live : undefined
}

async function check() {
  if (isChecking || isHidden() || getTab().isOutdated) return
  isChecking = true
  const other = await findOtherRelease().catch(noop)
  isChecking = false
  if (other) markOutdated(other.entries[0])
}

function restartClock() {
  stopClock()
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
  // In any other case the timer keeps running. If each mount restarted it, the check might never come.
  if (user.interval < runningInterval) restartClock()
  return () => {
    users.delete(user)
    if (users.size) return
    stopListening.forEach((stop) => stop())
    restartClock()
  }
}
