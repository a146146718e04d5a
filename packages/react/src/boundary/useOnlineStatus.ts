import { useSyncExternalStore } from 'react'
import { isOnline, listen } from '../internal/environment'

function subscribe(onChange: () => void) {
  const stops = ['online', 'offline'].map((type) => listen(type, onChange))
  return () => stops.forEach((stop) => stop())
}

/** Whether the browser is online; `true` on the server. `resetKeys={[online]}` recovers on reconnect. */
export const useOnlineStatus = (): boolean => useSyncExternalStore(subscribe, isOnline, () => true)
