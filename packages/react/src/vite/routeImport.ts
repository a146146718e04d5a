/** What the plugin's `recover` option gives to a router for loading a route. */
import options from 'virtual:belay/recover-options'
import { retryImport } from '../chunks/retryImport'
import { chunkPolicy } from '../reload/chunkPolicy'
import type { Policy } from '../reload/policy'
import { withRecovery } from '../reload/recovery'
import { IS_WAITING } from '../reload/routerOptions'
import { reloadHelps } from '../reload/verdict'

interface Navigation {
  isWaiting(): boolean
  /** Loads the page that the user is going to. */
  loadPage(): void
}

/** Loads a route's module with retries. It reloads only while the navigation waits, and otherwise rejects. */
export function routeImport<Module>(
  load: () => Promise<Module>,
  { isWaiting, loadPage }: Navigation,
): () => Promise<Module> {
  // The server would render the route, and the page could never hydrate. The route's error boundary is the better end.
  const forChunks = chunkPolicy(
    {},
    (verdict, { release }) =>
      reloadHelps(verdict) &&
      !(verdict.kind === 'gone' && release.source === 'file' && release.kind === 'same'),
  )
  const policy: Policy = {
    offersReload: true,
    afterTry: async (...args) => (isWaiting() ? forChunks.afterTry?.(...args) : undefined),
    afterLoad: async (...args) => (isWaiting() ? forChunks.afterLoad(...args) : undefined),
  }
  // The user has chosen to leave the page that they typed on.
  return retryImport(
    load,
    withRecovery(policy, { ...options, [IS_WAITING]: isWaiting, holdForTyping: false }, loadPage),
  )
}
