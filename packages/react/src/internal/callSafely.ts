/** Runs a user's callback. What it throws is reported, and stops neither Belay nor the other callbacks. */
export function callSafely<Args extends unknown[]>(
  callback: ((...args: Args) => unknown) | undefined,
  ...args: Args
): void {
  try {
    callback?.(...args)
  } catch (error) {
    report(error)
  }
}

export function report(error: unknown): void {
  ;(globalThis.reportError ?? console.error)(error)
}
