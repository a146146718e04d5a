/** What both plugins put around an import. */
import { importWithTries } from '../chunks/importer'
import { isChunkLoadError } from '../chunks/isChunkLoadError'
import { handOver, tell, type FailedTry, type Load, type Tries } from '../chunks/load'
import type { ImportSite } from '../chunks/tryImport'
import type { Settings } from './seam'

/** By file, the failures that an import has sent its own event for. The import that then gets the file says so. */
const told = /* @__PURE__ */ new Map<string | undefined, FailedTry>()

/** The options of the load around an import come before the plugin's. */
export const optionsFor = (outer: Load | undefined, { attempts, backoff }: Settings): Tries['options'] => ({
  ...outer?.options,
  attempts: outer?.options.attempts ?? attempts,
  backoff: outer?.options.backoff ?? backoff,
})

/** Retries an import, which the loader of `outer` may have made. `reword` may give another error for the last failure. */
export function protect<Module>(
  site: ImportSite<Module>,
  outer: Load | undefined,
  settings: Settings,
  reword?: (failure: FailedTry) => Promise<unknown>,
): Promise<Module> {
  const tries: Tries = { options: optionsFor(outer, settings), outer }

  function accept(module: Module) {
    const failure = tries.failure ?? [...site.files].map((url) => told.get(url)).find(Boolean)
    if (failure && !outer)
      tell(failure, { type: 'recovered', file: failure.file, attempts: failure.attempt + 1 })
    return module
  }

  return importWithTries(site, tries, accept).catch(async (error) => {
    const { failure } = tries
    if (!failure) throw error
    const last = !outer && reword && isChunkLoadError(error) ? await reword(failure) : error
    handOver(last, failure)
    // A load around it has a task in which to take the failure.
    setTimeout(() => {
      if (!failure.isLeft || (outer && !outer.waiter)) return
      told.set(failure.file, failure)
      tell(failure, { type: 'failed', file: failure.file, attempts: failure.attempt })
    })
    throw last
  })
}
