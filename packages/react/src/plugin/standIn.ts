/** What the `recover` option of both plugins puts in the page. Its options are JSON, which the plugin has checked. */
import { isChunkLoadError } from '../chunks/isChunkLoadError'
import type { loaderTries } from '../chunks/loaderTries'
import { createModuleLoader } from '../chunks/moduleLoader'
import type { LazyOptions } from '../chunks/options'
import { getTab } from '../internal/tab'
import { isComponent } from '../lazy/options'
import { createPart, type Module, type Part } from '../lazy/part'
import type { withHead } from '../lazy/withHead'
import { createAskJudge } from '../recovery/askJudge'
import { importJudge } from '../recovery/importJudge'
import { waitOfNavigation, withOutageWait } from '../recovery/outage'
import { createRecover } from '../recovery/recovery'
import type { RecoveryOptions } from '../reload/options'

/** The Vite plugin gives these to `createStandIn`. */
export { loaderTries } from '../chunks/loaderTries'
export { withHead } from '../lazy/withHead'

/** Makes the `lazy` that takes React's place. It gives React's own object, which differs only once a chunk has failed. */
export function createStandIn(
  options: RecoveryOptions,
  withTries: typeof loaderTries,
  addHead?: typeof withHead,
) {
  getTab().noticeOfPlugin ??= options.notice
  const askJudge = withOutageWait(createAskJudge(withTries(importJudge)), waitOfNavigation)
  const recover = createRecover(askJudge, options)
  const forLoader = { ...options, recover } as LazyOptions

  /** React reads the module, so that a wrong one gives React's own error. */
  function pick(module: Module, chunkError?: unknown, head?: unknown[]) {
    if (isComponent(module?.default)) return addHead ? { default: addHead(module.default, head) } : module
    if (chunkError) throw chunkError
    return module
  }

  return function lazy(source: () => Promise<Module>): Part {
    /** As in React, a loader is not called again after an error that is no chunk error. webpack would give half-made exports. */
    let bug: Promise<Module> | undefined

    function call() {
      let answer: Module | undefined
      const loading = new Promise<Module>((resolve, reject) =>
        source().then((module) => resolve((answer = module)), reject),
      )
      // A loader may give a thenable that answers at once, and its part then renders with no Suspense.
      if (answer) loader.set(pick(answer))
      loading.catch((error) => {
        if (!isChunkLoadError(error)) bug = loading
      })
      return loading
    }

    const loader = createModuleLoader(
      source,
      withTries(() => bug ?? call()),
      pick,
      forLoader,
    )
    return createPart(loader, true)
  }
}
