/**
 * React's own `lazy` around one of Belay's loaders. Until a load fails, it is nothing more.
 *
 * React keeps whatever a `lazy` has given for good. So a failed load gives a component that throws the error, and when
 * that failure is forgotten, the object is renewed in place. Its next render then loads again.
 */
import { forwardRef, lazy, useContext } from 'react'
import { ScopeContext } from '../boundary/ScopeContext'
import { isChunkLoadError } from '../chunks/isChunkLoadError'
import type { ModuleLoader } from '../chunks/moduleLoader'
import { isServer } from '../internal/environment'
import { noop } from '../internal/noop'
import { withRef, type AnyComponent } from '../internal/wrap'
import { keepFailure, type KeptFailure } from '../slot/keptFailure'
import { trackLoad } from '../slot/pending'

export type Module = { default: AnyComponent }

export type Part = AnyComponent & Pick<ModuleLoader<Module>, 'load' | 'prefetch'>

/** Crawlers name themselves so, or give a web address. `[^u]` is for the phones of Cubot. */
const CRAWLER = /[^u]bot\b|http|-google|google-|preview|lighthouse/i

/** React takes an answer that comes at once, and does not suspend. */
const atOnce = (module: Module) =>
  ({ then: (resolve: (module: Module) => void) => resolve(module) }) as Promise<Module>

/** With `keepsBugs`, an error that is no chunk error is for good, as in React. */
export function createPart(loader: ModuleLoader<Module>, keepsBugs?: boolean): Part {
  let failure: KeptFailure | undefined

  function renew() {
    failure = undefined
    Object.assign(Part, lazy(read))
  }

  /** A server resumes at the very element that suspended, so a failure lives in that request alone. */
  function forThisRequest() {
    const loading = loader.demand()
    // An aborted request never comes back for it.
    loading.catch(noop)
    return lazy(() => loading)
  }

  const Unloaded = forwardRef(function Unloaded(props, ref) {
    const place = useContext(ScopeContext)
    failure?.throwFrom(place)
    return withRef(isServer() && !loader.arrived ? forThisRequest() : Part, props, ref)
  })

  function read(): Promise<Module> {
    const loading = isServer() ? void loader.prefetch() : loader.demand()
    if (loader.arrived) return atOnce(loader.arrived.value)
    if (!loading) return atOnce({ default: Unloaded })

    const ending = loading.catch((error) => {
      const isChunkError = isChunkLoadError(error)
      if (keepsBugs && !isChunkError) throw error
      // While the part stays pending, React leaves the server's HTML for a crawler to read.
      if (isChunkError && CRAWLER.test(globalThis.navigator?.userAgent)) return new Promise<never>(noop)
      failure = keepFailure(error, load, loader.subscribe, renew)
      return { default: Unloaded }
    })
    const load = trackLoad(ending, true)
    return ending
  }

  const Part: Part = Object.assign(lazy(read), { load: loader.load, prefetch: loader.prefetch })
  loader.onArrival = renew
  return Part
}
