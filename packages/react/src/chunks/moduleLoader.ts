import { BelayError } from '../internal/BelayError'
import { callSafely, report } from '../internal/callSafely'
import { onceOnline } from '../internal/environment'
import { noop } from '../internal/noop'
import { createImporter } from './importer'
import { isChunkLoadError } from './isChunkLoadError'
import { checkRetryOptions, retry, type RetryOptions } from '../slot/retry'
import { createSlot, type Slot } from '../slot/slot'

export interface LoadFailure {
  error: unknown
  /** Loads the module again. `String(load)` is the loader's own text, so it can serve as a storage key. */
  load: () => Promise<void>
}

export interface LazyOptions extends RetryOptions {
  /** Called once, when the module has loaded. */
  onSuccess?: (event: Pick<LoadFailure, 'load'>) => void
  /** Called once for each load that fails for good while a render waits for it. */
  onError?: (event: LoadFailure) => void
  /**
   * The last resort, after `onError`. The component stays suspended until its promise settles, and then throws.
   * `startedAt` is the `Date.now()` at which the load began.
   */
  recover?: (event: LoadFailure & { startedAt: number }) => unknown
}

export interface ModuleLoader<Value> {
  slot: Slot<Value>
  load(): Promise<void>
  prefetch(): Promise<void>
  /** Loads for someone who waits, so that a failure reaches `onError` and `recover`. */
  demand(): Promise<Value>
}

/** `pick` takes the wanted part of the module. `source` is the loader as its author wrote it. */
export function createModuleLoader<Module, Value>(
  source: () => Promise<Module>,
  options: LazyOptions,
  pick: (module: Module) => Value,
): ModuleLoader<Value> {
  if (typeof source !== 'function') throw new BelayError('Pass a function such as () => import("./Page").')
  checkRetryOptions(options)

  const { attempts = 3, retryIf = isChunkLoadError } = options
  const importer = createImporter(source)
  let startedAt = 0
  let demanded: Promise<Value> | undefined
  let stopWatchingNetwork = noop

  /** Fills the slot itself, so that a module that arrives after its timeout is kept. */
  async function tryOnce() {
    const value = pick(await importer.run())
    if (slot.state.status !== 'success') {
      stopWatchingNetwork()
      slot.set(value)
      callSafely(options.onSuccess, { load })
    }
    return value
  }

  const slot = createSlot((signal) => {
    startedAt = Date.now()
    return retry(tryOnce, { ...options, attempts, retryIf }, signal, 'chunk')
  })

  const load = Object.assign(() => slot.load().then(noop), { toString: () => `${source}` })
  const prefetch = () => load().catch(noop)

  function tryWhenOnline() {
    stopWatchingNetwork()
    stopWatchingNetwork = onceOnline(() => load().catch(tryWhenOnline))
  }

  async function giveUp(error: unknown) {
    const failure = { error, load, startedAt }
    tryWhenOnline()
    callSafely(options.onError, { error, load })
    try {
      await options.recover?.(failure)
    } catch (recoverError) {
      report(recoverError)
    }
    demanded = undefined
    if (slot.state.status === 'success') return slot.state.value
    throw error
  }

  return { slot, load, prefetch, demand: () => (demanded ??= slot.load().catch(giveUp)) }
}
