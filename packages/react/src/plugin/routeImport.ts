import { recover } from 'virtual:belay/options'
import { loaderTries } from '../chunks/loaderTries'
import type { FailedLoad, Recover } from '../chunks/moduleLoader'
import type { LazyOptions } from '../chunks/options'
import { retryImport } from '../chunks/retryImport'
import { getTab } from '../internal/tab'
import { createAskJudge } from '../recovery/askJudge'
import { importJudge } from '../recovery/importJudge'
import { watchPage } from '../recovery/notice'
import { waitOfNavigation, withOutageWait } from '../recovery/outage'
import { createRecover } from '../recovery/recovery'
import type { RouteHints } from '../reload/options'

// A router's own code imports this file, long before it loads a route.
getTab().noticeOfPlugin ??= recover.notice
watchPage(recover)

const askJudge = withOutageWait(createAskJudge(loaderTries(importJudge)), waitOfNavigation)

export type Navigation = RouteHints & { isWaiting(): boolean }

/** Loads a route's module with retries. It reloads only while the navigation waits, and otherwise rejects. */
export function routeImport<Module>(
  load: () => Promise<Module>,
  navigation: Navigation,
): () => Promise<Module> {
  const own = createRecover(askJudge, { ...recover, route: { ...navigation, staysIfGone: true } })
  // A router loads in the same way for a prefetch. For one, no host is asked and no event is sent.
  const forRoute: Recover = async (failed) =>
    navigation.isWaiting() ? own(failed) : { belayEnding: Promise.resolve(undefined) }
  forRoute.isPointless = async (failed: FailedLoad) => navigation.isWaiting() && own.isPointless!(failed)
  forRoute.afterBackgroundTry = own.afterBackgroundTry
  return retryImport(load, { ...recover, recover: forRoute } as LazyOptions)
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
