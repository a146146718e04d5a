/** A module that can be loaded again. It leads a load that somebody waits for to its end. */
import { callSafely, report } from '../internal/callSafely'
import { listen, pathOf } from '../internal/environment'
import { noop } from '../internal/noop'
import { startingNow, type Start } from '../internal/order'
import { getTab } from '../internal/tab'
import { deferred } from '../internal/timers'
import type { Subscribe } from '../slot/place'
import { emit } from './events'
import { heal } from './healing'
import { isChunkLoadError } from './isChunkLoadError'
import { handOver, recoveredEvent, whileOpen, type Ending, type FailedTry, type Load } from './load'
import type { MakeTries } from './loaderTries'
import type { LazyOptions, LoadFailure, PrefetchOptions } from './options'
import type { Outcome } from './retryLoop'

/** When somebody began to wait, and at which path. */
export interface Waiter extends Start {
  path: string
}

/** What `recover` gets. */
export interface FailedLoad extends LoadFailure, Waiter {
  failure: FailedTry
  hasArrived(): boolean
  /** Whether a fallback on screen shows its error. */
  isShown(): boolean
  /** One more try, of which nobody is told. It resolves to nothing if the module has arrived. */
  tryQuietly(): Promise<FailedTry | undefined>
}

/** Belay's own `recover`. An app's has none of these fields, and its result is ignored. */
export interface Recover {
  (load: FailedLoad): Promise<{ belayEnding: Ending } | undefined>
  isPointless?(load: FailedLoad): Promise<unknown>
  afterBackgroundTry?(load: FailedLoad): void
}

export interface ModuleLoader<Value> {
  arrived?: { value: Value }
  onArrival?(): void
  set(value: Value): void
  load(): Promise<void>
  prefetch(how?: PrefetchOptions): Promise<void>
  /** Loads for a render or a call that waits, so that a failure reaches `onError`, `recover` and the monitor. */
  demand(): Promise<Value>
  subscribe: Subscribe
}

/** After a chunk error, Module Federation gives a hollow module. For that, this has to throw the chunk error again. */
export type PickExport<Module, Value> = (module: Module, chunkError?: unknown, head?: unknown[]) => Value

/** `source` is the loader as its author wrote it, or the file's URL. */
export function createModuleLoader<Module, Value>(
  source: object | string,
  makeTries: MakeTries<Module>,
  pick: PickExport<Module, Value>,
  options: LazyOptions,
): ModuleLoader<Value> {
  const recover = options.recover as Recover | undefined
  const [arrival, arrive] = deferred<Value>()
  const success: Promise<Outcome<Value>> = arrival.then(() => ({ arrival }))
  /** The resets of the error screens that show this module's failure. */
  const subscribers = new Set<() => void>()
  let current: { load: Load; outcome: Promise<Outcome<Value>>; setWaiter(waiter: Waiter): void } | undefined
  let demanded: Promise<Value> | undefined
  let lastFailure: FailedTry | undefined
  let failedTries = 0
  let hasGivenUp = false
  let stopHealing: (() => void)[] | undefined

  function set(value: Value) {
    loader.arrived = { value }
    loader.onArrival?.()
    arrive(value)
    subscribers.forEach((reset) => reset())
  }

  async function run(load: Load) {
    const outcome = await whileOpen(() =>
      makeTries(load, (module, failure = lastFailure) =>
        pick(module, isChunkLoadError(failure?.error) && failure!.error, load.head),
      ),
    )
    const { failure, givenUp } = outcome
    lastFailure = failure ?? lastFailure
    failedTries += failure?.attempt ?? 0
    const accepting = outcome.arrival.then((value) => {
      if (loader.arrived) return
      set(value)
      callSafely(options.onSuccess, { load: loader.load })
      if (hasGivenUp || (demanded && failure)) emit(recoveredEvent(lastFailure!, failedTries))
    })
    if (!givenUp) await accepting
    return outcome
  }

  async function tryQuietly() {
    const { failure, givenUp } = await run({ options: { ...options, attempts: 1 } })
    return givenUp && failure
  }

  const describe = (waiter: Waiter, failure: FailedTry, error = failure.error): FailedLoad => ({
    ...waiter,
    error,
    failure,
    load: loader.load,
    hasArrived: () => !!loader.arrived,
    isShown: () => subscribers.size > 0,
    tryQuietly,
  })

  function begin(held?: Load['held']) {
    // A render may come to wait for a prefetch that is already in a pause between two tries.
    const [waiter, setWaiter] = deferred<Waiter>()
    const isPointless = async (failure: FailedTry) => recover?.isPointless?.(describe(await waiter, failure))
    const load = { options, held, isPointless }
    return {
      load,
      setWaiter,
      outcome: Promise.race([success, run(load)]).finally(() => (current = undefined)),
    }
  }

  /** Joins the load that is under way, or begins one. It lets the imports run that a download has held back. */
  function start() {
    const { load } = (current ??= begin())
    load.held?.forEach(({ resume }) => resume())
    load.held = undefined
    return current
  }

  /** Ends in the value, or else in `onError`, `recover`, the event and the error. */
  async function lead() {
    const outer = getTab().currentLoad
    const waiter = { ...startingNow(), path: pathOf() }
    const { load, outcome, setWaiter } = start()
    load.isAwaited = true
    setWaiter(waiter)
    const { failure, givenUp } = await outcome
    if (!failure || !givenUp) return arrival

    hasGivenUp = true
    const { error } = failure
    const failedLoads = (getTab().failedLoads ??= new WeakMap())
    failedLoads.set(Object(error), loader.subscribe)
    callSafely(options.onError, { error, load: loader.load })
    let { ending } = givenUp
    try {
      ending = (await recover?.(describe(waiter, failure)))?.belayEnding ?? ending
    } catch (recoverError) {
      report(recoverError)
    }
    if (loader.arrived) return arrival

    handOver({ failure, ending, outer })
    throw error
  }

  async function tryInBackground(shownError: unknown) {
    const waiter = { ...startingNow(), path: pathOf() }
    const failure = await tryQuietly()
    if (failure) recover?.afterBackgroundTry?.(describe(waiter, failure, shownError))
    return failure
  }

  const loader: ModuleLoader<Value> = {
    set,

    demand: () => (loader.arrived ? arrival : (demanded ??= lead().finally(() => (demanded = undefined)))),

    async load() {
      if (loader.arrived) return
      const { failure, givenUp } = await start().outcome
      if (givenUp) throw failure!.error
    },

    prefetch(how) {
      if (loader.arrived || how?.run !== false) return loader.load().catch(noop)
      // Without a plugin that can download, nothing is held, and the loader runs its course.
      const { load, outcome } = (current ??= begin([]))
      const downloads = load.held?.map(({ download }) => download()) ?? []
      return Promise.race([outcome, downloads.length ? Promise.all(downloads) : outcome]).then(noop, noop)
    },

    // Only an error screen keeps the background tries alive, so a loader goes with its component.
    subscribe(reset, error) {
      // The module may have arrived while React held the screen's commit back.
      if (loader.arrived) Promise.resolve().then(reset)
      subscribers.add(reset)
      const heals = options.heal !== false && isChunkLoadError(error) && (options.retryIf?.(error) ?? true)
      stopHealing ??= [
        listen('online', () => loader.prefetch()),
        heals ? heal(() => tryInBackground(error)) : noop,
      ]
      return () => {
        subscribers.delete(reset)
        if (subscribers.size) return
        stopHealing?.forEach((stop) => stop())
        stopHealing = undefined
      }
    },
  }
  loader.load.toString = () => `${source}`
  return loader
}
