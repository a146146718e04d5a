import type { RecoveryEvent } from '../chunks/events'
import { BelayError } from '../internal/BelayError'
import { callSafely } from '../internal/callSafely'
import { isServer } from '../internal/environment'
import { getTab } from '../internal/tab'
import { takeReloadedEvent } from '../reload/reloadedEvent'

/**
 * Calls `listener` with how each failed load has ended: recovered, failed, held or reloaded. It first gets the page's
 * earlier events, the last 50 at most. Returns a function that stops it.
 *
 * @example
 * const stop = onRecoveryEvent((event) => Sentry.addBreadcrumb({ category: 'belay', data: event }))
 */
export function onRecoveryEvent(listener: (event: RecoveryEvent) => void): () => void {
  if (typeof listener !== 'function') throw new BelayError('Pass a function to onRecoveryEvent.')
  if (!isServer()) takeReloadedEvent()
  const tab = getTab()
  // Its own function, so that one listener can be added twice and stopped once.
  const own = (event: RecoveryEvent) => listener(event)
  tab.eventListeners = [...(tab.eventListeners ?? []), own]
  tab.events?.forEach((event) => callSafely(own, { ...event }))
  return () => void (tab.eventListeners = tab.eventListeners?.filter((other) => other !== own))
}
