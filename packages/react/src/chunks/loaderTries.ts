import { noop } from '../internal/noop'
import { hasStylesheetOnTheWay, restoreStylesheets } from './links'
import { callWithin, type Load } from './load'
import { retryLoop, type Outcome, type PickFrom } from './retryLoop'
import { triesAt, type ImportSite } from './tryImport'
import { unlistedSite } from './unlistedSite'

/** Makes the tries of one load. */
export type MakeTries<Module> = <Value>(load: Load, pick: PickFrom<Module, Value>) => Promise<Outcome<Value>>

/** Puts the loop around the loader of a `lazy` or of `retryImport`. It retries what no import inside has retried. */
export function loaderTries<Module>(
  loader: () => Promise<Module>,
  siteOf: (call: ImportSite<Module>['call']) => ImportSite<Module> = unlistedSite,
): MakeTries<Module> {
  /** Settles when all earlier calls have ended. One that timed out may still be under way. */
  let earlierCalls: Promise<unknown> | undefined

  const site = siteOf(async (load) => {
    const earlier = earlierCalls
    const imports = (load.imports = [])
    const loading = callWithin(load, loader)
    earlierCalls = Promise.allSettled([earlier, loading]).then(noop)
    const module = await loading
    if (imports.length || !module || !globalThis.document) return module

    if (earlier && hasStylesheetOnTheWay()) await earlier
    // A failed stylesheet may be one that this chunk shares, or another chunk's: only a retry insists on it.
    await (earlier ? restoreStylesheets() : restoreStylesheets().catch(noop))
    return module
  })

  return (load, pick) => retryLoop(triesAt(site, load), load, pick)
}
