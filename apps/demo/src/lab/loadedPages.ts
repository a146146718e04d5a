import { useSyncExternalStore } from 'react'
import type { PageName } from '../app/navigation'

let loaded: PageName[] = ['Home']
const listeners = new Set<() => void>()

/** Each page calls this as its chunk runs. From then on, no fault of the network can reach that chunk. */
export function markLoaded(name: PageName): void {
  loaded = [...loaded, name]
  listeners.forEach((listener) => listener())
}

function subscribe(listener: () => void) {
  listeners.add(listener)
  return () => listeners.delete(listener)
}

export const useLoadedPages = () => useSyncExternalStore(subscribe, () => loaded)
