/** Provides the code that runs in the page. It is that of the app's `@belay/react`, so that nothing is bundled twice. */
import { join } from 'node:path'
import type { Plugin } from 'vite'
import { findBelayReact, OTHER_VERSION } from '../../../plugin-common/belayReact'
import { toJson } from '../../../plugin-common/options'
import type { Settings } from '../../react/src/plugin/contract'
import ownRuntime from '../../react/src/plugin/vite.ts?code'
import { isProtected, virtualModule } from './bundle'
import type { BelayOptions } from './options'
import { reloadsByItself } from './recover/routers'

/** The start of the name by which a file of `@belay/react`'s folder for plugins is imported. */
export const PAGE = 'virtual:belay/page/'

export const OPTIONS = 'virtual:belay/options'

const OWN_RUNTIME = 'virtual:belay/runtime'

export function runtimePlugins({ attempts, backoff, timeout, recover }: BelayOptions): Plugin[] {
  const options = virtualModule(OPTIONS, ({ root }) => {
    const keepsMessages = reloadsByItself(root, !!recover) || undefined
    const settings: Settings = { attempts, backoff, timeout, keepsMessages }
    return `export const settings = ${toJson(settings)}, recover = ${toJson(recover)}`
  })

  const common = { apply: 'build', applyToEnvironment: isProtected } as const
  const pageFiles: Plugin = {
    ...common,
    name: 'belay:page-files',
    resolveId: {
      order: 'pre',
      filter: { id: /^virtual:belay\/page\// },
      handler(id) {
        const belay = findBelayReact(this.environment.config.root)
        if (belay?.pluginFolder) return this.resolve(join(belay.pluginFolder, `${id.slice(PAGE.length)}.js`))
        if (belay) this.warn(OTHER_VERSION)
        return `\0${OWN_RUNTIME}`
      },
    },
    load: virtualModule(OWN_RUNTIME, () => ownRuntime).load,
  }
  return [{ name: 'belay:options', apply: recover ? undefined : 'build', ...options }, pageFiles]
}
