/** A module that can be loaded again. It keeps the record of each load, and leads one that fails to its end. */
import { callSafely, report } from '../internal/callSafely'
import { listen, pathOf } from '../internal/environment'
import { noop } from '../internal/noop'
import { startingNow } from '../internal/order'
import { after } from '../internal/timers'
import { createSlot, type Slot } from '../slot/slot'
import type { RecoveryEvent } from './events'
import { heal } from './healing'
import { isChunkLoadError } from './isChunkLoadError'
import { loadsOnTab, tell, type FailedTry, type Load } from './load'
import type { MakeTries } from './loaderTries'
import type { LazyOptions, LoadFailure, PrefetchOptions } from './options'

export interface LoaderOptions extends LazyOptions {
  /** Belay's own has two more steps. */
  recover?: LazyOptions['recover'] & {
    /** Hears of each failed try, and may find that more are pointless. */
    lookEarly?(load: Load): void
    /** `error` is the one that is on screen. */
    afterBackgroundTry?(load: Load & LoadFailure): void
  }
}

export type ModuleLoader<Value> = ReturnType<typeof createModuleLoader<unknown, Value>>

/**
 * `source` is the loader as its author wrote it, and `pick` takes the wanted part of its module. After a chunk error,
 * Module Federation gives a hollow module, for which `pick` throws that error again.
 */
export function createModuleLoader<Module, Value>(
  source: object,
  makeTries: MakeTries<Module>,
  pick: (module: Module, chunkError?: unknown) => Value,
  options: LoaderOptions,
) {
  let latest: Load
  /** Of the loads that have failed, quiet ones too. */
  let lastFailure: FailedTry | undefined
  let failedTries = 0
  let hasTold = false
  let demanded: Promise<Value> | undefined
  let held: Load['held']
  let stopHealing: (() => void)[] | undefined

  function createLoad(attempts = options.attempts): Load {
    const onFailure = () => options.recover?.lookEarly?.(record)
    const record = { ...startingNow(), options: { ...options, attempts }, slot, tryQuietly, held, onFailure }
    return record
  }

  function run(record: Load): Promise<Value> {
    const earlierTries = failedTries
    const countTries = () => earlierTries + (record.failure?.attempt ?? 0)

    function accept(module: Module) {
      if (slot.state.status === 'success') return slot.state.value
      const failure = record.failure ?? lastFailure
      const value = pick(module, isChunkLoadError(failure?.error) ? failure!.error : undefined)
      slot.set(value)
      callSafely(options.onSuccess, { load })
      // If the loader has caught an import's last failure, that import sends the event.
      const isCaught = record.failure?.isLeft && !record.ending
      if (!isCaught && (hasTold || (demanded && latest.failure)))
        tell(failure, { type: 'recovered', file: failure?.file, attempts: countTries() + 1 })
      return value
    }

    return makeTries(record, accept).catch((error) => {
      lastFailure = record.failure
      failedTries = countTries()
      throw error
    })
  }

  function tryQuietly(record: Load = createLoad(1)): Promise<FailedTry | void> {
    return run(record).then(noop, () => record.failure)
  }

  async function tryInBackground(error: unknown) {
    const record = createLoad(1)
    const failure = await tryQuietly(record)
    if (failure) options.recover?.afterBackgroundTry?.({ ...record, error, load })
    return failure
  }

  const slot: Slot<Value> = createSlot(() => run((latest = createLoad())))

  /** Ends in the value, or else in `onError`, `recover`, the event and the error. */
  async function lead(waiter: Load['waiter']) {
    const outcome = start()
    const waitingSince = { time: Date.now(), path: pathOf() }
    const record = Object.assign(latest, { waiter, waitingSince, outer: loadsOnTab().load })
    record.onFailure!()
    try {
      return await outcome
    } catch (error) {
      const { failure } = record
      const slots = (loadsOnTab().slots ??= new WeakMap())
      slots.set(Object(error), slot)
      record.ending = { type: 'failed', file: failure?.file, attempts: failure?.attempt }
      callSafely(options.onError, { error, load })
      try {
        await options.recover?.(Object.assign(record, { error, load }))
      } catch (recoverError) {
        report(recoverError)
      }
      if (slot.state.status === 'success') return slot.state.value

      Promise.resolve(record.ending).then(function end(event?: RecoveryEvent) {
        hasTold ||= !!event
        // A load around this one has a task in which to take the failure, and may find more to say.
        if (event?.type === 'failed' && record.outer) after(0, () => failure?.isLeft && tell(failure, event))
        else if (event) tell(failure, event)
      })
      demanded = undefined
      throw error
    }
  }

  /** Lets the imports run that `download` has held back. Their load begins only now. */
  function release() {
    if (held) Object.assign(latest, startingNow(), { held: undefined })
    held?.forEach(({ resume }) => resume())
    held = undefined
  }

  function start() {
    release()
    return slot.load()
  }

  /** Without a plugin that can download, nothing is held, and the loader runs its course. */
  function download() {
    if (!slot.outcome) held = []
    const outcome = slot.load().finally(release)
    return held?.length ? Promise.race([outcome, Promise.all(held.map((each) => each.download()))]) : outcome
  }

  const load = () => start().then(noop)
  load.toString = () => `${source}`

  // Only a fallback on screen keeps these alive, so a loader goes with its component.
  slot.onViewers = (error) => {
    if (!slot.viewers.size) {
      stopHealing?.forEach((stop) => stop())
      stopHealing = undefined
      return
    }
    const heals = options.heal !== false && isChunkLoadError(error) && (options.retryIf?.(error) ?? true)
    stopHealing ??= [
      listen('online', () => load().catch(noop)),
      heals ? heal(() => tryInBackground(error)) : noop,
    ]
  }

  return {
    slot,
    load,
    latest: (): Load | undefined => latest,
    prefetch: (how?: PrefetchOptions) => (how?.run === false ? download() : start()).then(noop, noop),
    /** Loads for someone who waits, so that a failure reaches `onError` and `recover`. */
    demand: (waiter: Load['waiter'] = 'render'): Promise<Value> => (demanded ??= lead(waiter)),
  }
}
