import { recover } from 'virtual:belay/options'
import { retryImport } from '../chunks/retryImport'
import type { RouteHints } from '../reload/options'
import { watchPage, withReload } from './standIn'

// A router's own code imports this file, long before it loads a route.
watchPage(recover)

export type Navigation = RouteHints & { isWaiting(): boolean }

/** Loads a route's module with retries. It reloads only while the navigation waits, and otherwise rejects. */
export function routeImport<Module>(load: () => Promise<Module>, navigation: Navigation) {
  const route = { ...navigation, staysIfGone: true }
  return retryImport(load, withReload({ ...recover, route }, navigation.isWaiting))
}

interface Fiber {
  return: Fiber | null
  memoizedProps: unknown
}

/**
 * The id of the innermost route that has rendered an element. No router says that, so it is read from the props that
 * React keeps on the element. Where that fails there is no id, and the element's input holds a reload.
 */
export function routeIdOf<Props>(
  element: Element,
  idIn: (props: Props) => string | undefined,
): string | undefined {
  const key = Object.keys(element).find((name) => name.startsWith('__reactFiber$'))
  if (!key) return element.parentElement ? routeIdOf(element.parentElement, idIn) : undefined
  for (let fiber: Fiber | null = Reflect.get(element, key); fiber; fiber = fiber.return) {
    const id = idIn(Object(fiber.memoizedProps))
    if (id) return id
  }
}
