import { createAppLoader } from '../chunks/appLoader'
import type { LazyOptions } from '../chunks/options'
import { lazyFactory, type CreatePart } from './factory'
import { pickExport } from './options'
import { createPart } from './part'
import type { Lazy } from './types'
import { withHead } from './withHead'

export const createAppPart: CreatePart = (load, options) =>
  createPart(
    createAppLoader(load, options, (module, chunkError, head) => {
      const Component = pickExport(options.export)(module, chunkError)
      // The `ssr` option of `@belay/vite` sets this in both of its builds.
      const hasHeads = (globalThis as { belayHasHeads?: boolean }).belayHasHeads
      return { default: hasHeads ? withHead(Component, head) : Component }
    }),
  )

/**
 * `React.lazy` that retries a failed load, and loads again when a boundary resets. Once loaded, it renders at once.
 *
 * @example
 * const appLazy = lazy.create(reloadOnChunkError())
 * const Settings = appLazy(() => import('./Settings'))
 */
export const lazy: Lazy = /* @__PURE__ */ lazyFactory(createAppPart)

/** The same as `lazy.create`. */
export const createLazy = (defaults: LazyOptions): Lazy => lazy.create(defaults)
