import type { LazyOptions } from '../chunks/options'
import { lazyFactory } from './factory'
import { lazyComponent } from './lazyComponent'
import type { Lazy } from './types'

/**
 * `React.lazy` that retries a failed load, and loads again when a boundary resets. Once loaded, it renders at once.
 *
 * @example
 * const appLazy = lazy.create(reloadOnChunkError())
 * const Settings = appLazy(() => import('./Settings'))
 */
export const lazy: Lazy = /* @__PURE__ */ lazyFactory(lazyComponent)

/** The same as `lazy.create`. */
export const createLazy = (defaults: LazyOptions): Lazy => lazy.create(defaults)
