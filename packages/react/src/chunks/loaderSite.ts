import { noop } from '../internal/noop'
import { getTab } from '../internal/tab'
import { hasStylesheetOnTheWay, restoreStylesheets } from './links'
import type { Call, ImportSite } from './types'
import { unlistedSite } from './unlistedSite'

/** Is on the tab while a loader is being called. A loader takes no argument, so a plugin's imports find it there. */
export interface CurrentCall {
  call: Call
}

/** On a server, the build of `@belay/vite` tells of each import's files through this global. */
const server = globalThis as { belayChunks?: unknown[] }

function callLoader<Module>(load: () => Promise<Module>, call: Call): Promise<Module> {
  const tab = getTab<CurrentCall>()
  const outer = tab.call
  tab.call = call
  try {
    return load()
  } finally {
    tab.call = outer
    delete server.belayChunks
  }
}

export interface LoaderSite<Module> extends ImportSite<Module> {
  /** On the server, the elements that put the chunk's files in the HTML. */
  head?: unknown[]
}

/** The loader of a `lazy` or of `retryImport`. */
export function loaderSite<Module>(load: () => Promise<Module>): LoaderSite<Module> {
  /** Settles when all earlier calls have ended. One that timed out may still be under way. */
  let earlierCalls: Promise<unknown> | undefined

  const site: LoaderSite<Module> = unlistedSite(async (call) => {
    if (!globalThis.document) server.belayChunks = site.head = []
    const earlier = earlierCalls
    const loading = callLoader(load, call)
    earlierCalls = Promise.allSettled([earlier, loading]).then(noop)
    const module = await loading
    // An import resolves to `undefined` when the app has cancelled `vite:preloadError`.
    if (module === undefined) throw new Error('Failed to load chunk: the import gave no module.')
    if (call.imports.length || !globalThis.document) return module

    if (earlier && hasStylesheetOnTheWay()) await earlier
    // A failed stylesheet may be one that this chunk shares, or another chunk's: only a retry insists on it.
    await (earlier ? restoreStylesheets() : restoreStylesheets().catch(noop))
    return module
  }, load)
  return site
}
