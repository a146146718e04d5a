/** What Belay's own router adapters add to the reload options. `@belay/react-router` compiles this file too. */

/** A registered symbol, so that it crosses packages and is no public name. */
export const IS_WAITING: unique symbol = /* @__PURE__ */ Symbol.for('belay.isWaiting')

export interface RouterOptions {
  /**
   * Whether the user still waits for the route. It is asked before anything else that holds a reload. So it may wait
   * until the old page has gone, and that page's text then holds nothing.
   */
  [IS_WAITING]?: () => boolean | Promise<boolean>
}
