import { callSafely } from '../internal/callSafely'
import { noop } from '../internal/noop'
import { after } from '../internal/timers'
import { pauseAfter, timeoutError, type RetryOptions } from '../slot/retryOptions'

/**
 * Runs `work` until it succeeds, the options give up, or `signal` aborts. Each try has a signal of its own,
 * which also aborts when that try times out.
 */
export async function retry<Value>(
  work: (signal: AbortSignal) => Value | PromiseLike<Value>,
  { attempts = 1, backoff, retryIf, timeout = Infinity, onRetry }: RetryOptions,
  signal: AbortSignal,
): Promise<Value> {
  /** Ends the current try or pause. A listener for each would pile up over a long outage. */
  let interrupt = noop
  signal.addEventListener('abort', () => interrupt())

  for (let attempt = 1; !signal.aborted; attempt++) {
    let stopClock = noop
    try {
      return await new Promise<Value>((resolve, reject) => {
        const controller = new AbortController()
        // The reason is passed on by hand, as React Native's signals have none.
        const abort = (reason?: Error) => {
          controller.abort(reason)
          reject(reason)
        }
        interrupt = abort
        stopClock = after(timeout, () => abort(timeoutError('data', timeout)))
        Promise.resolve(work(controller.signal)).then(resolve, reject)
      }).finally(() => stopClock())
    } catch (error) {
      if (signal.aborted || attempt >= attempts || (retryIf && !retryIf(error))) throw error
      callSafely(onRetry, { error, attempt })
      await new Promise<void>((resume) => {
        const cancel = after(pauseAfter(attempt, backoff), resume)
        interrupt = () => resume(cancel())
      })
    }
  }
  throw signal.reason
}
