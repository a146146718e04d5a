import { useSyncExternalStore } from 'react'
import { isOnline } from '../internal/environment'

function subscribe(onChange: () => void) {
  const events = ['online', 'offline']
  events.forEach((event) => window.addEventListener(event, onChange))
  return () => events.forEach((event) => window.removeEventListener(event, onChange))
}

/** Whether the browser is online; `true` on the server. `resetKeys={[online]}` recovers on reconnect. */
export const useOnlineStatus = (): boolean => useSyncExternalStore(subscribe, isOnline, () => true)
