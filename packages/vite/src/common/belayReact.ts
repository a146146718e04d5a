/** The plugin's side of the seam that `@belay/react` declares, in the `belayVite` field of its manifest. */
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import type { Plugin } from 'vite'
import type { SeamManifest } from '../../react/src/vite/seam'
import { isProtected } from './bundle'

const SEAM = 1

export interface BelayReact {
  folder: string
  /** The files that are made for this plugin, by the name that each is imported as. None if it has another seam. */
  modules?: Record<string, string>
}

/** The `@belay/react` that `importer` would get, if it is installed. */
export function findBelayReact(importer: string): BelayReact | undefined {
  let manifestPath: string
  try {
    manifestPath = createRequire(importer).resolve('@belay/react/package.json')
  } catch {
    return undefined
  }
  const { belayVite }: { belayVite?: SeamManifest } = JSON.parse(readFileSync(manifestPath, 'utf8'))
  return { folder: dirname(manifestPath), modules: belayVite?.seam === SEAM ? belayVite.modules : undefined }
}

export const findAppsBelayReact = (root: string): BelayReact | undefined =>
  findBelayReact(join(root, 'package.json'))

export const OTHER_VERSION =
  'this version of @belay/react does not fit the plugin. Install the same version of both.'

/** Bundles the modules of `@belay/react` that work with the plugin, in the place of those that work alone. */
export function seamPlugin(): Plugin {
  let hasWarned = false
  return {
    name: 'belay:seam',
    apply: 'build',
    applyToEnvironment: isProtected,
    resolveId: {
      order: 'pre',
      filter: { id: /^(@belay\/react(\/compat)?|virtual:belay\/[\w-]+-router)$/ },
      async handler(id, importer, options) {
        const usual = id.startsWith('virtual:') ? undefined : await this.resolve(id, importer, options)
        if (usual === null || usual?.external) return usual
        const belay = usual ? findBelayReact(usual.id) : findAppsBelayReact(this.environment.config.root)
        const file = belay?.modules?.[id]
        if (file) return this.resolve(join(belay.folder, file))
        if (!hasWarned) this.warn(OTHER_VERSION)
        hasWarned = true
        return usual
      },
    },
  }
}
