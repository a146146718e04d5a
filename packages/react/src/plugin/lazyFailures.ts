/** React Router's framework mode expects a failed route module to reload the page, so it has no way to show one. */
import type { DataStrategyFunction, DataStrategyMatch } from 'react-router'

/** The router waits until it has been called back for each route, and a client loader that failed to load never does that. */
function alwaysCallBack(match: DataStrategyMatch) {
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
export function withLazyFailures(strategy: DataStrategyFunction): DataStrategyFunction {
  return async (args) => {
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
}
