/** What the `recover` option of both plugins puts in the page. Its options are JSON, which the plugin has checked. */
import { lazy as reactLazy } from 'react'
import { isChunkLoadError } from '../chunks/isChunkLoadError'
import type { Load } from '../chunks/load'
import type { loaderTries, MakeTries } from '../chunks/loaderTries'
import { createModuleLoader, type LoaderOptions } from '../chunks/moduleLoader'
import { report } from '../internal/callSafely'
import { hasDom } from '../internal/environment'
import { SEAM } from '../internal/seam'
import { getTab } from '../internal/tab'
import type { AnyComponent } from '../internal/wrap'
import { bareComponent } from '../lazy/lazyComponent'
import { isComponent } from '../lazy/options'
import { examine, lookEarly } from '../reload/examine'
import { watchUncaughtErrors } from '../reload/notice'
import type { FailedLoad, GateOptions } from '../reload/options'
import { recoverInBackground, recoverLoad } from '../reload/recovery'
import { watchUser } from '../tab/watchUser'

/** The Vite plugin gives these to `createStandIn`. */
export { loaderTries } from '../chunks/loaderTries'
export { lazyComponent } from '../lazy/lazyComponent'

type Module = { default: AnyComponent }

export type RecoverOptions = GateOptions

/** Is called as the app starts, so that the user's first action counts too. */
export function watchPage({ notice }: RecoverOptions): void {
  if (!hasDom()) return
  getTab().noticeOfPlugin ??= notice
  watchUser()
  watchUncaughtErrors(notice)
}

/** `isWanted` is for a router, which loads in the same way for a prefetch. For one, no host is asked and no event sent. */
export function withReload(options: GateOptions, isWanted = () => true): LoaderOptions {
  function recover(load: FailedLoad) {
    if (isWanted()) return recoverLoad(load, examine, options)
    load.ending = undefined
  }
  recover.lookEarly = (load: Load) => load.failure && isWanted() && lookEarly(load, options)
  recover.afterBackgroundTry = (load: FailedLoad) => recoverInBackground(load, examine, options).catch(report)
  recover.seam = SEAM
  return { ...options, recover }
}

/** React's `lazy` reads the module, so that a wrong one gives React's error. It takes an answer that comes at once. */
function pick(module: Module, chunkError?: unknown) {
  if (chunkError && !isComponent(module?.default)) throw chunkError
  const atOnce = { then: (resolve: (module: Module) => void) => resolve(module) }
  return reactLazy(() => atOnce as Promise<Module>)
}

/** Makes the `lazy` that takes React's place. It is React's own until a chunk fails. */
export function createStandIn(
  options: RecoverOptions,
  withTries: typeof loaderTries,
  toComponent = bareComponent,
) {
  watchPage(options)
  const forLoader = withReload(options)

  return function lazy(source: () => Promise<Module>): object {
    /** A loader may give a thenable that answers at once, and its part then renders with no Suspense. */
    const makeTries = withTries(() => {
      let answer: Module | undefined
      const loading = new Promise<Module>((resolve, reject) =>
        source().then((module) => resolve((answer = module)), reject),
      )
      if (answer) loader.slot.set(pick(answer))
      return loading
    })

    /** As in React, an error that is no chunk error is for good. webpack would give half-made exports next. */
    let kept: { error: unknown; failure: Load['failure'] } | undefined
    const unlessKept: MakeTries<Module> = (load, accept) => {
      if (kept) load.failure = kept.failure
      return (kept ? Promise.reject(kept.error) : makeTries(load, accept)).catch((error) => {
        if (!isChunkLoadError(error)) kept = { error, failure: load.failure }
        throw error
      })
    }

    const loader = createModuleLoader<Module, AnyComponent>(source, unlessKept, pick, forLoader)
    const Component = toComponent(() => loader)
    return Object.assign(Component, { load: loader.load, prefetch: loader.prefetch })
  }
}
