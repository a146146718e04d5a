import { useEffect, useRef, useSyncExternalStore } from 'react'
import { checkAmount } from '../internal/BelayError'
import { isViteDev } from '../internal/environment'
import { useLatest } from '../internal/useLatest'
import { reloadPage } from '../tab/leaving'
import { answerOtherTabs, wouldHurtOtherTab } from '../tab/otherTabs'
import { activate, installNewWorker, letNewWorkerTakeOver } from '../tab/serviceWorker'
import { getTab, hasUnsavedWork } from '../tab/state'
import { watchRelease } from './releaseWatch'
import { hasHashOrVersion, ownOf, scriptsOnPage } from './scripts'
import type { IsOutdated } from './source'

export interface UseReleaseOptions {
  /** Milliseconds between checks while the tab is visible, or `false` for none. Default 5 minutes. */
  interval?: number | false
  /** Your own check for a newer release. By default Belay reads the release file, or else the live HTML. */
  isOutdated?: IsOutdated
  /** While the app is outdated, a change of this value reloads the page, unless work is unsaved. Pass the router's pathname. */
  reloadOn?: unknown
}

type Release = {
  /** Once `true`, it stays so. */
  isOutdated: boolean
  /** Reloads the page, after letting a waiting service worker take over. */
  reload: () => Promise<void>
}

function subscribe(onChange: () => void) {
  const { onOutdated } = getTab()
  onOutdated.add(onChange)
  return () => void onOutdated.delete(onChange)
}

const getIsOutdated = () => !!getTab().isOutdated

async function reload() {
  await letNewWorkerTakeOver()
  reloadPage()
}

async function reloadUnlessUnsaved() {
  answerOtherTabs()
  const isHeld = async () => (await wouldHurtOtherTab()) || hasUnsavedWork()
  if (await isHeld()) return
  const worker = await installNewWorker()
  if (worker && (await isHeld())) return
  await activate(worker)
  reloadPage()
}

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
export function useRelease({ interval = 300_000, isOutdated, reloadOn }: UseReleaseOptions = {}): Release {
  if (interval !== false) checkAmount('interval', interval, 1)
  const ownCheck = useLatest(isOutdated)
  useEffect(() => {
    if (process.env.NODE_ENV !== 'production' && !ownCheck.current) warnIfBlind()
    return watchRelease({ interval: interval || Infinity, ownCheck })
  }, [interval, ownCheck])

  const lastReloadOn = useRef(reloadOn)
  useEffect(() => {
    if (getIsOutdated() && !Object.is(reloadOn, lastReloadOn.current)) reloadUnlessUnsaved()
    lastReloadOn.current = reloadOn
  }, [reloadOn])

  return { isOutdated: useSyncExternalStore(subscribe, getIsOutdated, () => false), reload }
}
