/** The one loop that retries an import, with a plugin and without. */
import { callSafely } from '../internal/callSafely'
import { noop } from '../internal/noop'
import { within } from '../internal/timers'
import { pauseAfter } from '../slot/retryOptions'
import { isChunkLoadError } from './isChunkLoadError'
import { loadsOnTab, takeOver, type Tries } from './load'
import { triesAt, type ImportSite } from './tryImport'

/** `accept` takes the module, even one that arrives after its timeout. What it throws fails the try. */
export async function importWithTries<Module, Value>(
  site: ImportSite<Module>,
  tries: Tries,
  accept: (module: Module) => Value,
): Promise<Value> {
  const { attempts = 3, backoff, retryIf = isChunkLoadError, onRetry } = tries.options
  const { tryImport, describe } = triesAt(site, tries)
  let arrived: { value: Value } | undefined
  let isOver = false
  let endPause = noop

  function endTries() {
    isOver = true
    endPause()
  }

  function take(module: Module) {
    arrived = { value: accept(module) }
    endTries()
  }

  for (let attempt = 1; !arrived; attempt++) {
    const { handOvers } = loadsOnTab()
    try {
      await tryImport(take)
    } catch (error) {
      if (arrived) break
      const inner = takeOver(error, tries, handOvers)
      const failure = inner ?? describe(error, attempt)
      failure.isLeft = false
      if (!inner && !isOver && attempt < attempts && retryIf(error)) failure.endTries = endTries
      for (let load: Tries | undefined = tries; load; load = load.outer) {
        load.failure = failure
        load.onFailure?.()
      }
      if (!failure.endTries || inner) throw error

      callSafely(onRetry, { error, attempt })
      await within(pauseAfter(attempt, backoff), new Promise<void>((resolve) => (endPause = resolve)))
      if (isOver && !arrived) throw error
    }
  }
  return arrived!.value
}
