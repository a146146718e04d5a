import { BelayError } from '../internal/BelayError'
import { callSafely, report } from '../internal/callSafely'
import { onceOnline } from '../internal/environment'
import { noop } from '../internal/noop'
import { checkRetryOptions, retry } from '../slot/retry'
import { createSlot, type Slot } from '../slot/slot'
import { demands, demandWatchers, type Demand } from './demand'
import { heal } from './healing'
import { createImporter } from './importer'
import type { Importer } from './importerType'
import { isChunkLoadError } from './isChunkLoadError'
import type { LazyOptions, PrefetchOptions } from './options'

export interface ModuleLoader<Value> {
  slot: Slot<Value>
  importer: Importer<unknown>
  load(): Promise<void>
  prefetch(options?: PrefetchOptions): Promise<void>
  /** Loads for someone who waits, so that a failure reaches `onError` and `recover`. */
  demand(isCall?: boolean): Promise<Value>
}

/**
 * `source` is the loader as its author wrote it, and `pick` takes the wanted part of the module. After a chunk
 * error, Module Federation gives a hollow module, for which `pick` throws that error again.
 */
export function createModuleLoader<Module, Value>(
  source: () => Promise<Module>,
  options: LazyOptions,
  pick: (module: Module, chunkError?: unknown) => Value,
): ModuleLoader<Value> {
  if (typeof source !== 'function') throw new BelayError('Pass a function such as () => import("./Page").')
  checkRetryOptions(options)

  const { retryIf = isChunkLoadError, timeout, recover } = options
  const importer = createImporter(source, { ...options, retryIf })
  let startedAt = 0
  let chunkError: unknown
  let demanded: Promise<Value> | undefined
  let tellWatcher: ((error: unknown) => void) | undefined
  let stopWatchingNetwork = noop
  let stopHealing: (() => void) | undefined

  /** Fills the slot itself, so that a module that arrives after its timeout is kept. */
  async function tryOnce() {
    let value: Value
    try {
      value = pick(await importer.run(), chunkError)
    } catch (error) {
      if (isChunkLoadError(error)) chunkError = error
      throw error
    }
    if (slot.state.status !== 'success') {
      stopWatchingNetwork()
      slot.set(value)
      callSafely(options.onSuccess, { load })
    }
    return value
  }

  const tryQuietly = () => retry(tryOnce, { timeout }, new AbortController().signal, 'chunk')

  function onRetry(event: { error: unknown; attempt: number }) {
    tellWatcher?.(event.error)
    options.onRetry?.(event)
  }

  const slot = createSlot((signal) => {
    startedAt = Date.now()
    const { attempts = 3 } = importer.tries
    return retry(tryOnce, { ...importer.tries, attempts, onRetry }, signal, 'chunk')
  })

  slot.onViewers = (error) => {
    if (slot.viewers.size && options.heal !== false && isChunkLoadError(error) && retryIf(error))
      stopHealing ??= heal(tryQuietly)
    else {
      stopHealing?.()
      stopHealing = undefined
    }
  }

  const load = () => slot.load().then(noop)
  load.toString = () => `${source}`

  function tryWhenOnline() {
    stopWatchingNetwork()
    stopWatchingNetwork = onceOnline(() => load().catch(tryWhenOnline))
  }

  async function giveUp(error: unknown) {
    const failure = { error, load, startedAt }
    tryWhenOnline()
    callSafely(options.onError, { error, load })
    try {
      await recover?.(failure)
    } catch (recoverError) {
      report(recoverError)
    }
    demanded = tellWatcher = undefined
    demands.delete(load)
    if (slot.state.status === 'success') return slot.state.value
    throw error
  }

  function startDemand(isCall?: boolean) {
    const demand: Demand = { slot, importer, tryQuietly, isCall }
    demands.set(load, demand)
    tellWatcher = recover && demandWatchers.get(recover)?.(demand)
    return slot.load().catch(giveUp)
  }

  return {
    slot,
    load,
    importer,
    prefetch: (how) => ((how?.run === false && importer.download) || load)().then(noop, noop),
    demand: (isCall) => (demanded ??= startDemand(isCall)),
  }
}
