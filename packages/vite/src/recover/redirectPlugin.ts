/** In the app's own files, sends React's `lazy` and React Router's data routers to Belay's stand-ins. */
import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import type { Plugin } from 'vite'
import { findBelayReact, isAppFile } from '../../../../plugin-common/belayReact'
import { redirectAndCount } from '../../../../plugin-common/lazyImports'
import { lazyRedirect, mayUseLazy, type Redirect } from '../../../../plugin-common/redirect'
import { isProtected, normalizePath, virtualModule } from '../bundle'
import { edited } from '../edit'
import { reportOf } from '../report'
import { OPTIONS, PAGE } from '../runtimePlugin'

const STAND_IN = 'virtual:belay/react'

/** By the package's public name, because `vite dev` has bundled that, and the app's boundaries must be the same copy. */
const STAND_IN_FOR_DEV = `
import { lazy as belayLazy, reloadOnChunkError } from '@belay/react'
import { recover } from '${OPTIONS}'

const appLazy = belayLazy.create(reloadOnChunkError(recover))
export const lazy = (load) => appLazy(load)
`

/** With the `ssr` option a part has a head, on the server and in the browser. */
const standInForBuild = (folder: string, hasHead?: boolean) => `
import { createStandIn, loaderTries, withHead } from ${JSON.stringify(normalizePath(join(folder, 'standIn.js')))}
import { recover } from '${OPTIONS}'

export const lazy = /* @__PURE__ */ createStandIn(recover, loaderTries${hasHead ? ', withHead' : ''})
`

/** A memory router is left alone, since a reload would lose its place. */
const ROUTERS = ['createBrowserRouter', 'createHashRouter'].map((name): Redirect => ({
  sources: ['react-router', 'react-router-dom'],
  name,
  declare: (local, original, source) =>
    `import { matchRoutes as ${local}$match } from '${source}';` +
    `import { createRouterWithTries as ${local}$create } from '${PAGE}dataRouter';` +
    `function ${local}(...args) { return ${local}$create(${original}, ${local}$match, ...args) }`,
}))

const LAZY = lazyRedirect(STAND_IN)

/** This spares a call into the bundler for each import that names its file in full. */
function fileBeside(importer: string, specifier: string) {
  const path = posix.join(posix.dirname(importer), specifier)
  return /^\.\.?\/.*\.[jt]sx?$/.test(specifier) && existsSync(path) ? path : undefined
}

export const redirectPlugin = (ssr?: boolean): Plugin => ({
  name: 'belay:redirect',
  enforce: 'post',
  // A Server Component's `lazy` downloads nothing, and its React has no context.
  applyToEnvironment: ({ config }) =>
    !config.build.lib && !config.resolve.conditions.includes('react-server'),
  // Otherwise `vite dev` finds it late, and reloads the page.
  config: () => ({ optimizeDeps: { include: ['@belay/react'] } }),
  ...virtualModule(STAND_IN, ({ command, root }) =>
    command === 'build' ? standInForBuild(findBelayReact(root)!.pluginFolder!, ssr) : STAND_IN_FOR_DEV,
  ),
  transform: {
    filter: {
      id: { exclude: /node_modules|\.(html|css|json)($|\?(?!html-proxy))/ },
      code: ['lazy', 'Router'],
    },
    async handler(source, id) {
      const { config } = this.environment
      if (!mayUseLazy(source) || !isAppFile(id, findBelayReact(config.root))) return null
      const isClientBuild = config.command === 'build' && isProtected(this.environment)
      const redirects = isClientBuild ? [LAZY, ...ROUTERS] : [LAZY]
      const result = redirectAndCount(source, () => this.parse(source), redirects)
      const { owners, loaders, unprotected } = reportOf(this.environment)
      if (!result) {
        unprotected.add(`any lazy in ${id}, which is not compiled to JavaScript yet, or is nested too deeply`)
        return null
      }
      const { code, used, lazyImports } = result

      if (isClientBuild) {
        used.forEach((name) => owners.add(name === 'lazy' ? 'lazy' : 'data-route'))
        const noting = lazyImports.map(async ({ specifier, owner }) => {
          const target = fileBeside(id, specifier) ?? (await this.resolve(specifier, id))?.id
          if (target) loaders.set(target, [...(loaders.get(target) ?? []), owner])
        })
        await Promise.all(noting)
      }
      return edited(code, config)
    },
  },
})
