import { noop } from '../internal/noop'
import { importWithTries } from './importer'
import { hasStylesheetOnTheWay, restoreStylesheets } from './links'
import { loadsOnTab, type Load, type Tries } from './load'
import { unlistedSite, type Guesses } from './unlistedSite'

function callLoader<Module>(loader: () => Promise<Module>, load: Tries) {
  const tab = loadsOnTab()
  const outer = tab.load
  tab.load = load as Load
  try {
    return loader()
  } finally {
    tab.load = outer
  }
}

/** Makes the tries of one load. */
export type MakeTries<Module> = <Value>(load: Load, accept: (module: Module) => Value) => Promise<Value>

/** Puts the loop around the loader of a `lazy` or of `retryImport`. It retries what no import inside has retried. */
export function loaderTries<Module>(loader: () => Promise<Module>, guesses?: Guesses): MakeTries<Module> {
  /** Settles when all earlier calls have ended. One that timed out may still be under way. */
  let earlierCalls: Promise<unknown> | undefined

  const site = unlistedSite(async (load) => {
    const earlier = earlierCalls
    const imports = (load.imports = [])
    const loading = callLoader(loader, load)
    earlierCalls = Promise.allSettled([earlier, loading]).then(noop)
    const module = await loading
    if (imports.length || !module || !globalThis.document) return module

    if (earlier && hasStylesheetOnTheWay()) await earlier
    // A failed stylesheet may be one that this chunk shares, or another chunk's: only a retry insists on it.
    await (earlier ? restoreStylesheets() : restoreStylesheets().catch(noop))
    return module
  }, guesses)

  return (load, accept) => importWithTries(site, load, accept)
}
