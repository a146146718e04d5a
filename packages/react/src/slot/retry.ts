import { checkAmount } from '../internal/BelayError'
import { callSafely } from '../internal/callSafely'
import { noop } from '../internal/noop'
import { after, withJitter } from '../internal/timers'

export interface RetryOptions {
  /** Tries in all. Default 3 for code, 1 for a resource. */
  attempts?: number
  /** Milliseconds before the next try. Default 200, tripling, with jitter, at most 10 s. */
  backoff?: number | ((failures: number) => number)
  /** Whether an error is worth another try. Default `isChunkLoadError` for code, any error for a resource. */
  retryIf?: (error: unknown) => boolean
  /** Milliseconds for one try. Default none. */
  timeout?: number
  /** Called before each further try, with the error and the number of the try that failed. */
  onRetry?: (event: { error: unknown; attempt: number }) => void
}

export function checkRetryOptions({ attempts, backoff, timeout }: RetryOptions): void {
  checkAmount('attempts', attempts, 1)
  checkAmount('timeout', timeout)
  if (typeof backoff !== 'function') checkAmount('backoff', backoff)
}

export const timeoutError = (subject: 'chunk' | 'data', ms: number): Error =>
  Object.assign(new Error(`Loading ${subject} timed out after ${ms} ms.`), { name: 'TimeoutError' })

const defaultBackoff = (failures: number) => Math.min(withJitter(200 * 3 ** (failures - 1)), 10_000)

/**
 * Runs `work` until it succeeds, the options give up, or `signal` aborts. Each try has a signal of its own,
 * which also aborts when that try times out.
 */
export async function retry<Value>(
  work: (signal: AbortSignal) => Value | PromiseLike<Value>,
  { attempts = 1, backoff = defaultBackoff, retryIf, timeout = Infinity, onRetry }: RetryOptions,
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
        const cancel = after(typeof backoff === 'function' ? backoff(attempt) : backoff, resume)
        interrupt = () => resume(cancel())
      })
    }
  }
  throw signal.reason
}
