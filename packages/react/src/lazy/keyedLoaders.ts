import type { PrefetchOptions } from '../chunks/options'
import { createComponentLoader, type ComponentLoader, type ComponentOptions } from './factory'

/** A loader for each key, made when it is first needed, and the statics of a `lazyByProps` component. */
export function keyedLoaders<Key>(load: (key: Key) => Promise<unknown>, options: ComponentOptions = {}) {
  const loaders = new Map<Key, ComponentLoader>()

  function loaderFor(key: Key) {
    let loader = loaders.get(key)
    if (!loader) {
      const source = Object.assign(() => load(key), { toString: () => `${load}` })
      loader = createComponentLoader(source, options)
      loaders.set(key, loader)
    }
    return loader
  }

  const statics = {
    load: (key: Key) => loaderFor(key).load(),
    prefetch: (key: Key, how?: PrefetchOptions) => loaderFor(key).prefetch(how),
  }
  return { loaderFor, statics }
}
