/** What a loader in an app's own code gets, beyond the plugins' `lazy`: checks of its input, and guesses from its text. */
import { BelayError } from '../internal/BelayError'
import { checkRetryOptions } from '../slot/retryOptions'
import { guessingTries } from './guessingTries'
import { createModuleLoader, type ModuleLoader, type PickExport } from './moduleLoader'
import type { LazyOptions } from './options'

export function createAppLoader<Module, Value>(
  source: () => Promise<Module>,
  options: LazyOptions,
  pick: PickExport<Module, Value>,
): ModuleLoader<Value> {
  if (typeof source !== 'function') throw new BelayError('Pass a function such as () => import("./Page").')
  checkRetryOptions(options)

  function pickFromModule(module: Module, chunkError?: unknown, head?: unknown[]) {
    // An import resolves to `undefined` when the app has cancelled `vite:preloadError`.
    if (module === undefined) throw new Error('Failed to load chunk: the import gave no module.')
    return pick(module, chunkError, head)
  }
  return createModuleLoader(source, guessingTries(source), pickFromModule, options)
}
