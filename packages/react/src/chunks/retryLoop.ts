/** The one loop that retries an import, with a plugin and without. */
import { callSafely } from '../internal/callSafely'
import { nextInOrder } from '../internal/order'
import { deferred, within } from '../internal/timers'
import { pauseAfter } from '../slot/retryOptions'
import { isChunkLoadError } from './isChunkLoadError'
import { failedEvent, findFinished, takeOver, type Ending, type FailedTry, type Load } from './load'

export interface Outcome<Value> {
  /** Even after a failure it may still resolve, if a try that timed out gets its module in the end. */
  arrival: Promise<Value>
  /** The last try that failed, if any did. */
  failure?: FailedTry
  /** Is there if the module has not arrived. */
  givenUp?: { ending: Ending }
}

/** Takes the wanted part of a module. What it throws fails the try. */
export type PickFrom<Module, Value> = (module: Module, earlierFailure?: FailedTry) => Value

/** The tries of one load: how each is made, and what is known when it has failed. */
export interface Tries<Module> {
  tryImport(accept: (module: Module) => void): Promise<void>
  describe(error: unknown, attempt: number): FailedTry
}

export async function retryLoop<Module, Value>(
  { tryImport, describe }: Tries<Module>,
  load: Load,
  pick: PickFrom<Module, Value>,
): Promise<Outcome<Value>> {
  const { attempts = 3, backoff, retryIf = isChunkLoadError, onRetry } = load.options
  const [arrival, arrive] = deferred<Value>()
  const [pointlessness, giveUp] = deferred<'pointless'>()
  const arrived = arrival.then(() => 'arrived')
  let failure: FailedTry | undefined
  // An import may fail without the loader rejecting, as when the app cancels `vite:preloadError`.
  const findFailure = () => failure ?? findFinished(({ outer }) => outer === load)[0]?.failure

  for (let attempt = 1; ; attempt++) {
    const order = nextInOrder()
    try {
      await Promise.race([arrival, tryImport((module) => arrive(pick(module, findFailure())))])
      const inner = takeOver(({ outer, hasArrived }) => hasArrived && outer === load)
      return { arrival, failure: failure ?? inner?.failure }
    } catch (error) {
      // An import that the loader made after an `await` is known only by its error. A mock may throw an old one again.
      const inner = takeOver(
        (result) =>
          !result.hasArrived &&
          result.order! > order &&
          (result.outer === load || result.failure.error === error),
      )
      if (inner) return { arrival, failure: { ...inner.failure, error }, givenUp: inner }

      failure = describe(error, attempt)
      const givenUp = { ending: failedEvent(failure) }
      if (attempt >= attempts || !retryIf(error)) return { arrival, failure, givenUp }

      callSafely(onRetry, { error, attempt })
      load.isPointless?.(failure).then((isPointless) => isPointless && giveUp('pointless'))
      const cause = await within(pauseAfter(attempt, backoff), Promise.race([arrived, pointlessness]))
      if (cause === 'arrived') return { arrival, failure }
      if (cause) return { arrival, failure: { ...failure, isCutShort: true }, givenUp }
    }
  }
}
