import { join } from 'node:path'
import { promisify } from 'node:util'
import { ModuleFederationPlugin } from '@module-federation/enhanced/rspack'
import { rspack } from '@rspack/core'
import { describe, expect, test } from 'vitest'
import { BelayPlugin } from '@belay/webpack'
import { builtApp, inChromium, sees } from '../../support/page.js'
import { faults } from '../../support/site.js'
import { FAILING, sawError } from './errorScreens.js'

const ROOT = join(import.meta.dirname, 'federation-app')

const federated = (federation, { entry = {}, plugins = [], output }) => ({
  async build(context, path, release) {
    const stats = await promisify(rspack)({
      mode: 'production',
      context,
      entry,
      output: {
        path,
        publicPath: 'auto',
        uniqueName: federation.name,
        chunkFilename: 'assets/[name]-[contenthash].js',
        ...output,
      },
      performance: false,
      plugins: [
        new rspack.DefinePlugin({ RELEASE: release }),
        new ModuleFederationPlugin({ dts: false, shareStrategy: 'loaded-first', ...federation }),
        ...plugins,
      ],
    })
    if (stats.hasErrors()) throw new Error(stats.toString('errors-only'))
  },
})

const host = (output, plugins = []) =>
  federated(
    {
      name: 'host',
      remotes: { remote: 'remote@http://127.0.0.1:9/mf-manifest.json' },
      runtimePlugins: [join(ROOT, 'atRemote.js')],
    },
    {
      entry: './main.js',
      output,
      plugins: [
        new rspack.HtmlRspackPlugin({
          templateContent: '<!doctype html><head></head><body><div id="root"></div></body>',
        }),
        ...plugins,
      ],
    },
  )

inChromium('Module Federation', (open) => {
  const remotes = builtApp(
    ROOT,
    2,
    federated(
      {
        name: 'remote',
        exposes: { './Banner': './Banner.js', './Widget': { import: './Widget.js', name: 'Widget' } },
      },
      {},
    ),
  )

  describe.each([
    ['as it comes', {}, 1],
    ['with strictModuleErrorHandling', { strictModuleErrorHandling: true }, 0],
    ['with the one line', {}, 1, [new BelayPlugin({ recover: true })]],
  ])('a host %s', (_, output, reloads, plugins) => {
    const hosts = builtApp(ROOT, 1, host(output, plugins))

    async function openWidget(arrange) {
      const remote = await remotes.serve()
      const site = await hosts.serve({ head: `<script>remoteUrl = '${remote.url}'</script>` })
      const page = await open(site.url, FAILING)
      await sees(page, 'Open')
      await arrange(remote, page)
      await page.click('text=Open')
      return { remote, page }
    }

    const successesOf = (page) => page.evaluate(() => sessionStorage.successes)

    test.each([/Widget/, /manifest/, /remote\.js/])('survives one 503 on %s', async (file) => {
      const { remote, page } = await openWidget(({ fail }) => fail(file, faults.unavailable, 1))
      await sees(page, 'Widget of release 1')
      expect([await sawError(page), await successesOf(page), remote.unmetFaults()]).toEqual([false, '1', []])
      expect(page.loads).toBeLessThanOrEqual(file.test('Widget') ? 1 + reloads : 2)
    })

    test('keeps the app in an outage of the remote, and its button works afterwards', async () => {
      const { remote, page } = await openWidget((site) => (site.isDown = true))
      await sees(page, 'did not load')
      expect([page.loads, await successesOf(page)]).toEqual([1, undefined])
      remote.isDown = false
      await page.click('text=Try again')
      await sees(page, 'Widget of release 1')
      expect(page.loads).toBeLessThanOrEqual(2)
    })

    test.each([/manifest/, /remote\.js/])(
      'makes no reload while %s answers 503, and one press then gives the part',
      async (file) => {
        let restore
        const { page } = await openWidget(({ fail }) => void (restore = fail(file, faults.unavailable)))
        await sees(page, 'did not load')
        expect(page.loads).toBe(1)
        restore()
        await page.click('text=Try again')
        await sees(page, 'Widget of release 1')
      },
    )

    test('reloads once for a deploy of the remote alone', async () => {
      const { page } = await openWidget(async (remote, tab) => {
        // The host now holds the old remote's entry.
        await tab.evaluate(() => window.loadBanner())
        remote.deploy(remotes.releases[1])
      })
      await sees(page, 'Widget of release 2')
      expect([page.loads, await sawError(page)]).toEqual([2, false])
    })
  })
})
