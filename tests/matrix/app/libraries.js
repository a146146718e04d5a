import { lazy as reactLazy } from 'react'
import * as belay from '@belay/react'
import loadable from '@loadable/component'
import * as suspensive from '@suspensive/react'
import { createSafeLazy } from 'react-safe-lazy'

const withPrefetch = (Component, prefetch) => Object.assign(Component, { prefetch })

/** Each library in the strongest set-up that its docs give, within the table's limit of one reload. */
export const libraries = {
  Belay: (options) => belay.lazy.create(belay.reloadOnChunkError(options)),
  'React.lazy': () => (load) => withPrefetch(reactLazy(load), load),
  '@suspensive/react': () => (load) => {
    const Component = suspensive.createLazy(suspensive.reloadOnError({ retry: 1 }))(load)
    return withPrefetch(Component, Component.load)
  },
  'react-safe-lazy': () => (load) =>
    withPrefetch(createSafeLazy({ importRetries: 3, forceReload: { maxRetries: 1 } })(load), load),
  '@loadable/component': () => (load) => {
    const Component = loadable(load)
    return withPrefetch(Component, Component.load)
  },
}
