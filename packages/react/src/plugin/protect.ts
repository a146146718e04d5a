/** What both plugins put around an import. */
import { isChunkLoadError } from '../chunks/isChunkLoadError'
import { failedEvent, handOver, recoveredEvent, type FailedTry, type Load } from '../chunks/load'
import { retryLoop } from '../chunks/retryLoop'
import { triesAt, type ImportSite } from '../chunks/tryImport'
import type { Settings } from './contract'

/** By file, the last failure of each import that has given up. A plain import that then gets the file sends `recovered`. */
const givenUpOn = /* @__PURE__ */ new Map<string | undefined, FailedTry>()

/** The options of the load around an import come before the plugin's. */
export const optionsFor = (outer: Load | undefined, { attempts, backoff }: Settings): Load['options'] => ({
  ...outer?.options,
  attempts: outer?.options.attempts ?? attempts,
  backoff: outer?.options.backoff ?? backoff,
})

/** Retries an import, which the loader of `outer` may have made. `reword` may give another error for the last failure. */
export async function protect<Module>(
  site: ImportSite<Module>,
  outer: Load | undefined,
  settings: Settings,
  reword?: (failure: FailedTry) => Promise<unknown>,
): Promise<Module> {
  const load = { options: optionsFor(outer, settings), isPointless: outer?.isPointless }
  const { arrival, failure, givenUp } = await retryLoop(triesAt(site, load), load, (module) => module)

  if (failure && givenUp) {
    const error = !outer && reword && isChunkLoadError(failure.error) ? await reword(failure) : failure.error
    if (!outer || outer.isAwaited) givenUpOn.set(failure.file, failure)
    handOver({ failure: { ...failure, error }, ending: failedEvent(failure), outer })
    throw error
  }

  const earlier = [...site.files].map((url) => givenUpOn.get(url)).find(Boolean)
  givenUpOn.delete(earlier?.file)
  const last = failure ?? (outer ? undefined : earlier)
  if (last) handOver({ failure: last, hasArrived: true, ending: recoveredEvent(last, last.attempt), outer })
  return arrival
}
