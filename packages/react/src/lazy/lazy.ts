import { forwardRef } from 'react'
import type { LazyOptions } from '../chunks/options'
import { lazyFactory } from './factory'
import type { Lazy } from './types'
import { useLoaded } from './useLoaded'

/**
 * `React.lazy` that retries a failed load, and loads again when a boundary resets. Once loaded, it renders at once.
 *
 * @example
 * const appLazy = lazy.create(reloadOnChunkError())
 * const Settings = appLazy(() => import('./Settings'))
 */
export const lazy: Lazy = /* @__PURE__ */ lazyFactory((loader) =>
  forwardRef(function Lazy(props, ref) {
    return useLoaded(loader, props, ref)
  }),
)

/** The same as `lazy.create`. */
export const createLazy = (defaults: LazyOptions): Lazy => lazy.create(defaults)
