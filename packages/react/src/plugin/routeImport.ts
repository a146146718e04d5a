import { recover } from 'virtual:belay/options'
import { retryImport } from '../chunks/retryImport'
import { withReload } from './standIn'

interface Navigation {
  isWaiting(): boolean
  /** Whether a control belongs to a route that the navigation leaves. */
  isLeftBehind(control: Element): boolean
  destination?(): string
}

/** Loads a route's module with retries. It reloads only while the navigation waits, and otherwise rejects. */
export const routeImport = <Module>(
  load: () => Promise<Module>,
  navigation: Navigation,
): (() => Promise<Module>) =>
  retryImport(
    load,
    withReload({ ...recover, route: { ...navigation, staysIfGone: true } }, navigation.isWaiting),
  )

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
