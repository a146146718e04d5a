import { useSyncExternalStore } from 'react'

export const PAGE_NAMES = ['Home', 'Boundaries', 'Routes', 'Photos', 'Huts', 'Logbook'] as const
export type PageName = (typeof PAGE_NAMES)[number]

export const addressOf = (name: PageName): string =>
  `/${name === 'Home' ? '' : name.toLowerCase()}${location.search}`

export function navigate(name: PageName): void {
  history.pushState(null, '', addressOf(name))
  dispatchEvent(new PopStateEvent('popstate'))
}

function subscribe(listener: () => void) {
  addEventListener('popstate', listener)
  return () => removeEventListener('popstate', listener)
}

export const usePageName = (): PageName =>
  useSyncExternalStore(
    subscribe,
    () => PAGE_NAMES.find((name) => addressOf(name) === location.pathname + location.search) ?? 'Home',
  )
