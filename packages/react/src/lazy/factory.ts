/** What `lazy` and `lazyByProps` are in client and Server Components alike. Each gives its own `toComponent`. */
import type { AnyComponent } from '../internal/wrap'
import { createAppLoader } from '../chunks/appLoader'
import type { ModuleLoader } from '../chunks/moduleLoader'
import type { LazyOptions, PrefetchOptions } from '../chunks/options'
import { mergeOptions, pickExport } from './options'
import type { ExportOption, Lazy } from './types'

export type ComponentLoader = ModuleLoader<AnyComponent>
export type ComponentOptions = LazyOptions & Partial<ExportOption<string>>
export type ToComponent = (loaderFor: (props: object) => ComponentLoader) => object

export type Keyed = [
  keyOf: (props: object) => PropertyKey,
  load: (key: PropertyKey) => Promise<unknown>,
  options?: ComponentOptions,
]

const createLoader = (load: () => Promise<unknown>, options: ComponentOptions) =>
  createAppLoader(load, options, pickExport(options.export))

export function lazyFactory(toComponent: ToComponent, defaults: LazyOptions = {}): Lazy {
  function lazy(load: () => Promise<unknown>, options?: ComponentOptions) {
    const loader = createLoader(load, mergeOptions(defaults, options))
    const Component = toComponent(() => loader)
    return Object.assign(Component, { load: loader.load, prefetch: loader.prefetch })
  }
  lazy.create = (more: LazyOptions) => lazyFactory(toComponent, mergeOptions(defaults, more))
  return lazy as Lazy
}

/** Each key gets its loader when it is first needed. */
export function keyedLazy(toComponent: ToComponent, ...[keyOf, load, options = {}]: Keyed): object {
  const loaders = new Map<PropertyKey, ComponentLoader>()

  function loaderFor(key: PropertyKey) {
    if (!loaders.has(key)) {
      const source = Object.assign(() => load(key), { toString: () => `${load}` })
      loaders.set(key, createLoader(source, options))
    }
    return loaders.get(key)!
  }

  const Component = toComponent((props) => loaderFor(keyOf(props)))
  return Object.assign(Component, {
    load: (key: PropertyKey) => loaderFor(key).load(),
    prefetch: (key: PropertyKey, how?: PrefetchOptions) => loaderFor(key).prefetch(how),
  })
}
