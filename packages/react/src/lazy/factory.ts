import type { AnyComponent } from '../internal/wrap'
import { createAppLoader } from '../chunks/appLoader'
import type { ModuleLoader } from '../chunks/moduleLoader'
import type { LazyOptions } from '../chunks/options'
import { mergeOptions, pickExport } from './options'
import type { ExportOption, Lazy } from './types'

export type ComponentLoader = ModuleLoader<AnyComponent>
export type ComponentOptions = LazyOptions & Partial<ExportOption<string>>

export const createComponentLoader = (
  load: () => Promise<unknown>,
  options: ComponentOptions,
): ComponentLoader => createAppLoader(load, options, pickExport(options.export))

/** Makes a `lazy`. How a loader becomes a component differs between client and Server Components. */
export function lazyFactory(
  toComponent: (loader: ComponentLoader) => object,
  defaults: LazyOptions = {},
): Lazy {
  function lazy(load: () => Promise<unknown>, options?: ComponentOptions) {
    const loader = createComponentLoader(load, mergeOptions(defaults, options))
    return Object.assign(toComponent(loader), { load: loader.load, prefetch: loader.prefetch })
  }
  lazy.create = (more: LazyOptions) => lazyFactory(toComponent, mergeOptions(defaults, more))
  return lazy as Lazy
}
