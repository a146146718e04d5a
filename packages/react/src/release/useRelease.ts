import { useEffect, useSyncExternalStore } from 'react'
import { checkAmount } from '../internal/BelayError'
import { useLatest } from '../internal/useLatest'
import { reloadPage } from './leaving'
import { watchRelease } from './releaseWatch'
import { ownOf, scriptsOnPage } from './scripts'
import { letNewWorkerTakeOver } from './serviceWorker'
import { getIsOutdated, releaseWatchers } from './state'
import { isViteDev, type IsOutdated } from './verdict'

export interface UseReleaseOptions {
  /** Milliseconds between checks while the tab is visible, or `false` for none. Default 5 minutes. */
  interval?: number | false
  /** Whether a newer release is live. By default the live HTML's scripts tell. */
  isOutdated?: IsOutdated
}

type Release = {
  /** Once `true`, it stays so. */
  isOutdated: boolean
  /** Reloads the page, after letting a waiting service worker take over. */
  reload: () => Promise<void>
}

function subscribe(onChange: () => void) {
  releaseWatchers.add(onChange)
  return () => void releaseWatchers.delete(onChange)
}

async function reload() {
  await letNewWorkerTakeOver()
  reloadPage()
}

let hasWarned = false

function warnIfBlind() {
  const hasVersion = (url: string) => /[-.][\w-]{8,}\.\w+$|\/(?=[^/]*\d)[^/]{11,}$|\?/.test(url)
  if (hasWarned || isViteDev() || ownOf(scriptsOnPage()).some(hasVersion)) return
  hasWarned = true
  console.warn(
    'Belay: useRelease tells releases apart by the hashes in the names of scripts, and this page has none. ' +
      'If that is so in production too, pass isOutdated.',
  )
}

/**
 * Tells that a newer release is live, before any chunk fails. It checks when the tab becomes visible or comes
 * online, and at each `interval`. It never reloads by itself.
 */
export function useRelease({ interval = 300_000, isOutdated }: UseReleaseOptions = {}): Release {
  if (interval !== false) checkAmount('interval', interval, 1)
  const ownCheck = useLatest(isOutdated)
  useEffect(() => {
    if (process.env.NODE_ENV !== 'production' && !ownCheck.current) warnIfBlind()
    return watchRelease({ interval: interval || Infinity, ownCheck })
  }, [interval, ownCheck])
  return { isOutdated: useSyncExternalStore(subscribe, getIsOutdated, () => false), reload }
}
