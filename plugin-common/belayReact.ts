/** Finds the app's `@belay/react`, whose code the plugins put in the page. It has to have their own version. */
import { isAbsolute, join, relative } from 'node:path'
import { version } from '../package.json'
import { findPackage } from './packages'

export const OTHER_VERSION =
  'this version of @belay/react does not fit the plugin. Install the same version of both.'

export interface BelayReact {
  /** The folder of the files that it has for the plugins. It is missing if it has another version. */
  pluginFolder?: string
}

const byFolder = /* @__PURE__ */ new Map<string, BelayReact>()

/** The `@belay/react` that a file in `folder` would get, if it is installed. */
export function findBelayReact(folder: string): BelayReact | undefined {
  const found = !byFolder.has(folder) && findPackage<{ belayPluginFolder?: string }>('@belay/react', folder)
  if (found) {
    const own = found.manifest.version === version ? found.manifest.belayPluginFolder : undefined
    byFolder.set(folder, { pluginFolder: own && join(found.folder, own) })
  }
  return byFolder.get(folder)
}

/** Throws unless the app has what the `recover` option needs. */
export function checkCanRecover(plugin: string, belay: BelayReact | undefined): void {
  if (!belay) throw new Error(`${plugin}: the recover option needs @belay/react. Install it in this app.`)
  if (!belay.pluginFolder) throw new Error(`${plugin}: ${OTHER_VERSION}`)
}

/** Whether a module is the app's own, and not a dependency's or a plugin's. A linked Belay lies outside `node_modules`. */
export function isAppFile(path: string, belay: BelayReact | undefined): boolean {
  const isBelays = belay?.pluginFolder && !relative(join(belay.pluginFolder, '..'), path).startsWith('..')
  return isAbsolute(path) && !/[\\/]node_modules[\\/]/.test(path) && !isBelays
}
