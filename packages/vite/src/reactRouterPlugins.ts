/** What React Router's framework mode needs with or without `recover`. It makes each route an entry of its own. */
import { existsSync } from 'node:fs'
import { readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { Plugin } from 'vite'
import type { ReleaseFile } from '../../react/src/plugin/contract'
import { chunksOf, isProtected } from './bundle'
import { RELEASE_FILE } from './releasePlugin'
import { reportOf } from './report'

/** The router's plugin leaves its settings on Vite's config. */
const routerConfigOf = (config: object) =>
  (config as { __reactRouterPluginContext?: { reactRouterConfig: { buildDirectory: string } } })
    .__reactRouterPluginContext?.reactRouterConfig

export const isFrameworkMode = (config: object): boolean => !!routerConfigOf(config)

export const countRoutes = (isRecovering: boolean): Plugin => ({
  name: 'belay:count-routes',
  apply: 'build',
  applyToEnvironment: (environment) => isProtected(environment) && isFrameworkMode(environment.config),
  generateBundle(_, bundle) {
    const report = reportOf(this.environment)
    const routes = chunksOf(bundle).filter(({ facadeModuleId }) =>
      facadeModuleId?.endsWith('?__react-router-build-client-route'),
    )
    if (report.owners.has('framework-route')) {
      report.retried += routes.length
      report.surviving += routes.length
    } else if (!isRecovering)
      report.unprotected.add("React Router's route modules. For those, set recover: true")
  },
})

/** The router writes its manifest during the server's build, when the release file is already there. */
export function addManifestToRelease(): Plugin {
  let manifestUrl: string | undefined
  return {
    name: 'belay:router-manifest',
    apply: 'build',
    applyToEnvironment: ({ config }) => config.consumer === 'server' && isFrameworkMode(config),
    transform: {
      filter: { id: /virtual:react-router\/server-manifest/ },
      handler(code) {
        manifestUrl = /["']([^"']*manifest-\w+\.js)["']/.exec(code)?.[1]
      },
    },
    async writeBundle() {
      const { config } = this.environment
      const path = join(routerConfigOf(config)!.buildDirectory, 'client', RELEASE_FILE)
      if (!existsSync(path)) return
      if (!manifestUrl)
        return this.warn(
          'found no route manifest, so useRelease sees only changes to routes that a tab has opened.',
        )
      const release: ReleaseFile = JSON.parse(await readFile(path, 'utf8'))
      release.manifest = manifestUrl.startsWith(config.base)
        ? manifestUrl.slice(config.base.length)
        : manifestUrl.replace(/^\//, '')
      await writeFile(path, `${JSON.stringify(release)}\n`)
    },
  }
}
