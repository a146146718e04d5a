/** A federated remote whose entry answers 503 for a while, under `React.lazy` and the one line. */
import { cpSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { ModuleFederationPlugin } from '@module-federation/enhanced/rspack'
import { LINE, newProject, viteBuild } from './project.js'
import { addPlugins, rspack2, webpack5, withWebpackPlugin } from '../../support/bundlers.js'
import { inChromium, sees } from '../../support/page.js'
import { faults } from '../../support/site.js'
import { builtTwins, HTML } from '../../do-no-harm/twins.js'

const webpack = createRequire(new URL('../../', import.meta.url))('webpack')
const REMOTE = 'http://127.0.0.1:9/'

const APP = {
  'Widget.js': "export default () => 'The widget'",
  'main.js': `
    import { Component, createElement as h, lazy, Suspense } from 'react'
    import { createRoot } from 'react-dom/client'
    const Widget = lazy(() => import('remote/Widget'))
    class Boundary extends Component {
      static getDerivedStateFromError = () => ({ hasFailed: true })
      render() {
        const retry = h('button', { onClick: () => this.setState({ hasFailed: false }) }, 'Retry')
        return this.state?.hasFailed ? retry : h(Suspense, null, h(Widget))
      }
    }
    createRoot(document.getElementById('root')).render(h(Boundary))`,
}

function hostAndRemote(bundler, Plugin, more, address = REMOTE) {
  const federated = (options, entry) => (config) => {
    const output = { ...config.output, publicPath: 'auto', uniqueName: options.name }
    return addPlugins({ ...config, output, entry }, new Plugin({ ...options, ...more }))
  }
  const remotes = { remote: `remote@${address}entry.js` }
  const exposes = { './Widget': './Widget.js' }
  return {
    host: withWebpackPlugin(bundler, { recover: true }, federated({ name: 'host', remotes }, './main.js')),
    remote: { build: bundler.changed(federated({ name: 'remote', filename: 'entry.js', exposes }, {})) },
  }
}

/** The plugin for Vite turns itself off under Vitest, so these are built by Vite's own command. */
function onVite(shareStrategy) {
  const federated = (options, more) => ({
    async build(_, outDir) {
      const config = `import { federation } from '@module-federation/vite'; import belay from '@belay/vite'
        export default { plugins: [federation(${JSON.stringify({ dts: false, shareStrategy, ...options })}), ${more}] }`
      const { root, remove } = newProject({
        ...APP,
        'index.html': more ? HTML : '',
        'vite.config.js': config,
      })
      cpSync((await viteBuild(root)).folder, outDir, { recursive: true })
      remove()
    },
  })
  const remote = { type: 'module', name: 'remote', entry: `${REMOTE}entry.js` }
  return {
    host: federated({ name: 'host', remotes: { remote } }, LINE),
    remote: federated({ name: 'remote', filename: 'entry.js', exposes: { './Widget': './Widget.js' } }, ''),
  }
}

inChromium('a remote whose entry answers 503', (open) => {
  // With `shared`, the host asks for the remote's entry as it starts, and not when the part is loaded.
  describe("under webpack's own federation, with shared modules and on the page's origin", () => {
    const files = { ...APP, 'main.js': "import('./app.js')", 'app.js': APP['main.js'] }
    const more = { shared: ['react'] }
    const bundlers = hostAndRemote(webpack5, webpack.container.ModuleFederationPlugin, more, '/remote/')
    const sites = builtTwins(files, { bundlers, home: import.meta.dirname })

    test('gives the error and no reload, and then the part at one press', async () => {
      cpSync(sites.releases.remote[0], join(sites.releases.host[0], 'remote'), { recursive: true })
      const host = await sites.serve('host')
      const restore = host.fail(/entry/, faults.unavailable)
      const page = await open(host.url, { expected: /Loading script|ScriptExternal/ })
      await sees(page, 'Retry')
      expect(page.loads).toBe(1)
      restore()
      await page.click('text=Retry')
      await sees(page, 'The widget')
    })
  })

  describe.each([
    ["webpack's own federation", hostAndRemote(webpack5, webpack.container.ModuleFederationPlugin)],
    [
      'Module Federation 2',
      hostAndRemote(rspack2, ModuleFederationPlugin, { dts: false, shareStrategy: 'loaded-first' }),
    ],
    ['Module Federation on Vite', onVite('loaded-first')],
    ['Module Federation on Vite, with version-first', onVite('version-first')],
  ])('under %s', (_, bundlers) => {
    const sites = builtTwins(APP, { bundlers, home: import.meta.dirname })

    test('gives the error and no reload, and then the part at one press', async () => {
      const [host, remote] = [await sites.serve('host'), await sites.serve('remote')]
      host.fail(
        /\.js$|^\/$/,
        faults.changed((code) => code.replaceAll(REMOTE, remote.url)),
      )
      const restore = remote.fail(/entry/, faults.unavailable)
      const page = await open(host.url, { expected: /Loading script|Federation|ScriptExternal/ })
      await sees(page, 'Retry')
      expect(page.loads).toBe(1)
      restore()
      await page.click('text=Retry')
      await sees(page, 'The widget')
    })
  })
})
