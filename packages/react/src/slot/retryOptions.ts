import { checkAmount } from '../internal/BelayError'
import { withJitter } from '../internal/timers'

export interface RetryOptions {
  /** How many times to try, including the first. Default 3 for code, 1 for a resource. */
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

export const pauseAfter = (failures: number, backoff: RetryOptions['backoff']): number =>
  typeof backoff === 'function'
    ? backoff(failures)
    : (backoff ?? Math.min(withJitter(200 * 3 ** (failures - 1)), 10_000))
