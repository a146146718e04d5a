import { useCallback, useEffect, useRef, useState, useSyncExternalStore } from 'react'
import { checkAmount } from '../internal/BelayError'
import { report } from '../internal/callSafely'
import { isViteDev, pathOf } from '../internal/environment'
import { startingNow } from '../internal/order'
import { getTab, subscribeToTab } from '../internal/tab'
import { useLatest } from '../internal/useLatest'
import { watchRelease } from '../release/releaseWatch'
import { hasHashOrVersion, ownOf, scriptsOnPage } from '../release/scripts'
import type { IsOutdated } from '../release/liveRelease'
import { reloadForUser } from '../reload/loadPage'
import { askJudge } from './appJudge'
import { watchPage } from './notice'

export interface UseReleaseOptions {
  /** Milliseconds between checks while the tab is visible, or `false` for none. Default 5 minutes. */
  interval?: number | false
  /** Your own check for a newer release. By default Belay reads the release file, or else the live HTML. */
  isOutdated?: IsOutdated
  /** While the app is outdated, a change of this value reloads the page, unless something holds the reload. Pass the router's pathname. */
  reloadOn?: unknown
}

type Release = {
  /** Once `true`, it stays so. */
  isOutdated: boolean
  /** Reloads the page, after letting a waiting service worker take over. If the server cannot be reached, the app stays. */
  reload: () => Promise<void>
  /** The last `reload()` has found that the server cannot be reached, so the app has stayed. */
  isUnreachable: boolean
}

const getIsOutdated = () => !!getTab().isOutdated

const reloadForNewRelease = () =>
  askJudge({ about: 'new-release', load: { ...startingNow(), path: pathOf() }, options: {} }).catch(report)

let hasWarned = false

function warnIfBlind() {
  if (hasWarned || isViteDev() || ownOf(scriptsOnPage()).some(hasHashOrVersion)) return
  hasWarned = true
  console.warn(
    'Belay: useRelease detects a release by the hashes in the names of scripts, and this page has none. ' +
      'If that is so in production too, pass isOutdated.',
  )
}

/**
 * Reports that a newer release is live, before any chunk fails. It checks when the tab becomes visible, when the
 * browser comes online, and at each `interval`. Without `reloadOn`, it never reloads by itself.
 */
export function useRelease(options?: UseReleaseOptions): Release {
  const { interval = 300_000, isOutdated, reloadOn } = options ?? {}
  if (interval !== false) checkAmount('interval', interval, 1)
  const ownCheck = useLatest(isOutdated)
  useEffect(() => {
    if (process.env.NODE_ENV !== 'production' && !ownCheck.current) warnIfBlind()
    return watchRelease({ interval: interval || Infinity, ownCheck })
  }, [interval, ownCheck])

  const lastReloadOn = useRef(reloadOn)
  useEffect(() => {
    if (reloadOn !== undefined) watchPage({})
    if (getIsOutdated() && !Object.is(reloadOn, lastReloadOn.current)) reloadForNewRelease()
    lastReloadOn.current = reloadOn
  }, [reloadOn])

  const [isUnreachable, setIsUnreachable] = useState(false)
  const reload = useCallback(async () => {
    setIsUnreachable(false)
    setIsUnreachable(!(await reloadForUser()))
  }, [])

  return {
    isOutdated: useSyncExternalStore(subscribeToTab, getIsOutdated, () => false),
    reload,
    isUnreachable,
  }
}
