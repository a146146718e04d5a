/** Timers count in 32 bits, and fire at once when given more. */
const LONGEST_TIMER = 0x7fffffff

/**
 * Calls back after `ms`, or never if that is longer than a timer can count. Returns a cancel function. A chore
 * does not keep a Node process running.
 */
export function after(ms: number, callback: () => void, isChore?: boolean): () => void {
  const timer = ms > LONGEST_TIMER ? undefined : setTimeout(callback, ms)
  if (isChore) timer?.unref?.()
  return () => clearTimeout(timer)
}

export const sleep = (ms: number): Promise<void> => new Promise((resolve) => after(ms, resolve))
