/** How long the router is given to show a failure, as other routes' loaders may be slow. */
const PATIENCE = 10_000

/**
 * A `lazyRoute`'s module that did not load. The router is told at once, and so moves to the route's address, whatever
 * its kind of history. Only a failure that it then shows may reload the page.
 */
export interface RouteFailure {
  error: unknown
  /** Settles when Belay has found out whether to reload. It resolves if the module has arrived after all. */
  ending: Promise<unknown>
  isPending: boolean
  /** For an effect of the error screen. */
  show(): () => void
  isShown(): Promise<boolean>
}

const failures = /* @__PURE__ */ new WeakMap<object, RouteFailure>()

export const failureOf = (error: unknown): RouteFailure | undefined => failures.get(error as object)

export function createFailure(error: unknown, ending: Promise<unknown>): RouteFailure {
  let screens = 0
  let noteShown = () => {}

  const failure: RouteFailure = {
    error,
    ending,
    isPending: true,
    show() {
      screens++
      noteShown()
      return () => void screens--
    },
    async isShown() {
      if (screens) return true
      await new Promise<void>((resolve) => {
        noteShown = resolve
        setTimeout(resolve, PATIENCE)
      })
      return screens > 0
    },
  }
  const end = () => (failure.isPending = false)
  ending.then(end, end)
  failures.set(Object(error), failure)
  return failure
}
