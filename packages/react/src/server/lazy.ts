import { createElement } from 'react'
import { lazyFactory, type ComponentLoader, type ComponentOptions } from '../lazy/factory'
import { keyedLoaders } from '../lazy/keyedLoaders'
import type { LazyOptions } from '../chunks/options'

/** A Server Component has no hooks, and can simply await its module. */
const render = async (loader: ComponentLoader, props: object) => createElement(await loader.demand(), props)

export const lazy = lazyFactory((loader) => (props: object) => render(loader, props))

export const createLazy = (defaults: LazyOptions) => lazy.create(defaults)

export function lazyByProps<Key>(
  keyOf: (props: object) => Key,
  load: (key: Key) => Promise<unknown>,
  options?: ComponentOptions,
) {
  const { loaderFor, statics } = keyedLoaders(load, options)
  return Object.assign((props: object) => render(loaderFor(keyOf(props)), props), statics)
}
