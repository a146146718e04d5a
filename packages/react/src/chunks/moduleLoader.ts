import { BelayError } from '../internal/BelayError'
import { callSafely } from '../internal/callSafely'
import { listen } from '../internal/environment'
import { noop } from '../internal/noop'
import { nextInOrder } from '../internal/order'
import { checkRetryOptions } from '../slot/retry'
import { createSlot, type Slot } from '../slot/slot'
import { emit, type RecoveryEvent } from './events'
import { heal } from './healing'
import { importWithTries } from './importer'
import { isChunkLoadError } from './isChunkLoadError'
import { lead, type Demand, type Run } from './lead'
import { loaderSite, type LoaderSite } from './loaderSite'
import type { LazyOptions, PrefetchOptions } from './options'
import type { ImportFailure, Tries } from './types'

export interface ModuleLoader<Value> {
  slot: Slot<Value>
  site: LoaderSite<unknown>
  load(): Promise<void>
  prefetch(options?: PrefetchOptions): Promise<void>
  /** Loads for someone who waits, so that a failure reaches `onError` and `recover`. */
  demand(by?: Demand['by']): Promise<Value>
  hasOnError: boolean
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

  const site = loaderSite(source)
  /** The latest. */
  let run: Run
  let chunkError: unknown
  let failedFile: string | undefined
  let failedTries = 0
  let demanded: Promise<Value> | undefined
  let hasToldOfFailure = false
  let stopHealing: (() => void)[] | undefined

  /** `swallowed` is a failure that the loader has caught, to give something else in the module's place. */
  function accept(module: Module, swallowed?: ImportFailure) {
    const value = pick(module, chunkError)
    if (slot.state.status === 'success') return value
    slot.set(value)
    callSafely(options.onSuccess, { load })
    if (demanded && swallowed) emit({ type: 'failed', file: failedFile, attempts: swallowed.attempt })
    else if (hasToldOfFailure || (demanded && run.failure))
      emit({ type: 'recovered', file: failedFile, attempts: failedTries + 1 })
    return value
  }

  function makeTries(steering: Partial<Tries>) {
    const earlierTries = failedTries
    function onFailure(failure: ImportFailure) {
      if (run) run.failure = failure
      if (isChunkLoadError(failure.error)) chunkError = failure.error
      failedFile = failure.file
      failedTries = earlierTries + failure.attempt
    }
    const { signal } = new AbortController()
    return importWithTries(site, { ...options, signal, onFailure, ...steering }, accept)
  }

  const tryQuietly = () => makeTries({ attempts: 1 })

  const slot = createSlot((slotSignal) => {
    const controller = new AbortController()
    const stop = () => controller.abort()
    slotSignal.addEventListener('abort', stop)
    let noteRetry = noop
    const firstRetry = new Promise<void>((resolve) => (noteRetry = resolve))
    run = { startedAt: Date.now(), order: nextInOrder(), firstRetry, stop }
    return makeTries({
      signal: controller.signal,
      isDemanded: () => !!demanded,
      onRetry(event) {
        noteRetry()
        options.onRetry?.(event)
      },
    })
  })

  const load = () => slot.load().then(noop)
  load.toString = () => `${source}`

  // Only a fallback on screen keeps these alive, so a loader goes with its component.
  slot.onViewers = (error) => {
    if (!slot.viewers.size) {
      stopHealing?.forEach((stop) => stop())
      stopHealing = undefined
      return
    }
    const heals = options.heal !== false && isChunkLoadError(error) && (options.retryIf?.(error) ?? true)
    stopHealing ??= [listen('online', () => load().catch(noop)), heals ? heal(tryQuietly) : noop]
  }

  function tell(event: RecoveryEvent) {
    hasToldOfFailure = true
    emit(event)
  }

  function startDemand(by: Demand['by']) {
    const outcome = slot.load()
    return lead({ slot, outcome, run, load, tryQuietly, tell, by }, options).catch((error) => {
      demanded = undefined
      throw error
    })
  }

  /** Without a plugin that can download, the loader runs its course. */
  const download = () =>
    new Promise((onDownload, reject) => makeTries({ onDownload }).then(onDownload, reject))

  const isUntouched = () => !slot.outcome && slot.state.status !== 'success'

  return {
    slot,
    site,
    load,
    prefetch: (how) => (how?.run === false && isUntouched() ? download() : load()).then(noop, noop),
    demand: (by) => (demanded ??= startDemand(by)),
    hasOnError: !!options.onError,
  }
}
