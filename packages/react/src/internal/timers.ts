/** Timers count in 32 bits, and fire at once when given more. */
export const LONGEST_TIMER = 0x7fffffff

/**
 * Calls back after `ms`, or never if that is longer than a timer can count. Returns a cancel function. A chore
 * does not keep a Node process running.
 */
export function after(ms: number, callback: () => void, isChore?: boolean): () => void {
  const timer = ms > LONGEST_TIMER ? undefined : setTimeout(callback, ms)
  if (isChore) timer?.unref?.()
  return () => clearTimeout(timer)
}

/** A promise, and the function that resolves it. */
export function deferred<Value>(): [promise: Promise<Value>, resolve: (value: Value) => void] {
  let resolve!: (value: Value) => void
  return [new Promise((settle) => (resolve = settle)), resolve]
}

export const sleep = (ms: number): Promise<void> => new Promise((resolve) => after(ms, resolve))

/** The value of a promise, or `undefined` if it rejects or takes longer than `ms`. */
export const within = <Value>(ms: number, promise: Promise<Value>): Promise<Value | undefined> =>
  new Promise((resolve) => {
    const cancel = after(ms, () => resolve(undefined))
    promise.then(resolve, () => resolve(undefined)).then(cancel)
  })

/** Resolves once `isDone` says so, or after `ms`. It looks every 50 ms. */
export async function waitUntil(ms: number, isDone: () => boolean): Promise<void> {
  for (const end = Date.now() + ms; !isDone() && Date.now() < end;) await sleep(50)
}

/** Keeps the tabs that failed together from returning together. */
export const withJitter = (ms: number): number => ms * (0.75 + Math.random() / 2)
