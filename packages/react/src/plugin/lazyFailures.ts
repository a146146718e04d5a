/** React Router's framework mode expects a failed route module to reload the page, so it has no way to show one. */

interface Result {
  type: 'data' | 'error'
  result: unknown
}

type Override = (handler: () => Promise<unknown>) => Promise<unknown>

interface Match {
  route: { id: string }
  _lazyPromises?: { route?: Promise<unknown> }
  resolve(override?: Override): Promise<Result>
}

interface StrategyArgs {
  matches: Match[]
  request: Request
  fetcherKey: string | null
}

type Strategy = (args: StrategyArgs) => Promise<Record<string, Result>>

/** The router waits until it has been called back for each route, and a client loader that failed to load never does that. */
function alwaysCallBack(match: Match) {
  const { resolve } = match
  match.resolve = async (override) => {
    if (!override) return resolve()
    let wasCalled = false
    const outcome = await resolve((handler) => {
      wasCalled = true
      return override(handler)
    })
    if (!wasCalled && outcome.type === 'error') await override(() => Promise.reject(outcome.result))
    return outcome
  }
}

/** Makes a module that failed to load its route's error. Otherwise the route would render as an empty page. */
export const withLazyFailures =
  (strategy: Strategy): Strategy =>
  async (args) => {
    if (args.fetcherKey || args.request.method !== 'GET') return strategy(args)
    args.matches.forEach(alwaysCallBack)
    const results = await strategy(args)
    for (const { route, _lazyPromises } of args.matches) {
      const own = results[route.id]
      // A redirect needs no module.
      if (own?.type === 'error' || own?.result instanceof Response) continue
      await _lazyPromises?.route?.catch((error) => (results[route.id] = { type: 'error', result: error }))
    }
    return results
  }
