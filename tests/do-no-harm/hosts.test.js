/** The entry guard and a deploy, on hosts and with names that are not tidy. */
import { setTimeout as sleep } from 'node:timers/promises'
import { describe, test } from 'vitest'
import { rspack2, quickWebpack5, withPlugin, withWebpackPlugin } from '../support/bundlers.js'
import { oldFirefox } from '../support/engines.js'
import { inEveryEngine } from '../support/remote-suite.js'
import { AGENT } from '../support/remote.js'
import { faults, startSite } from '../support/site.js'
import { builtTwins, HTML, PRELUDE } from './twins.js'

const APP = {
  'index.html': HTML,
  'main.css': 'body { color: rgb(1, 2, 3) }',
  'main.js': `import './main.css'; ${PRELUDE}
    const Part = lazy(() => import('./Part.js'))
    window.openPart = () => ((location.hash = 'part'), show(h(Part)))
    if (location.hash) openPart()`,
  'Part.js':
    "import { createElement as h } from 'react'; export default () => h('p', { 'data-screen': `part ${RELEASE}` })",
}

const ODD_NAME = "assets/Ada's main"
const RECOVER = { recover: true }
const oddlyNamed = (config) => ({ ...config, entry: { [ODD_NAME.slice(7)]: config.entry } })
const noCrossorigin = {
  name: 'no-crossorigin',
  enforce: 'pre',
  transformIndexHtml: { order: 'post', handler: (html) => html.replaceAll(' crossorigin', '') },
}
const VITE_OUTPUT = { build: { rollupOptions: { output: { entryFileNames: `${ODD_NAME}-[hash].js` } } } }

const bundlers = {
  Vite: withPlugin(8, RECOVER, VITE_OUTPUT),
  'Vite, after a plugin that removes crossorigin': withPlugin(8, RECOVER, { plugins: [noCrossorigin] }),
  webpack: withWebpackPlugin(quickWebpack5, RECOVER, oddlyNamed),
  Rspack: withWebpackPlugin(rspack2, RECOVER, oddlyNamed),
}
const { releases } = builtTwins(APP, { count: 2, bundlers })

/** As `envsubst` does with no variables set. */
const envsubst = (html) => html.replace(/\$(\{[a-z_]\w*\}|[a-z_]\w*)/gi, '')

inEveryEngine((engine) => {
  // Firefox often crashes if some of its frames reload while others navigate, so its tests take turns.
  const concurrent = engine.name !== oldFirefox.name
  describe.each(Object.keys(bundlers))('on %s', { concurrent }, (name) => {
    async function open({ expect, onTestFinished }, arrange, path = '') {
      const site = await startSite(releases[name][0], { head: AGENT })
      const deploy = () => site.deploy(releases[name][1])
      await arrange?.(site, deploy)
      const tab = engine.browser.open(site.url + path)
      onTestFinished(() => (tab.close(), site.close()))
      await expect.poll(() => tab.screens).toEqual(['home'])
      return { site, tab, deploy }
    }

    async function serveStaleHtml(site, deploy) {
      const stale = await (await fetch(site.url)).text()
      deploy()
      site.fail(/^\/(orders.*)?$/, faults.page(200, stale), 1)
    }

    test('a deploy takes one reload', async (context) => {
      const { tab, deploy } = await open(context)
      deploy()
      await tab.evaluate(() => window.openPart())
      await context.expect.poll(() => tab.screens.at(-1)).toBe('part 2')
      context.expect(tab.loads).toBe(2)
    })

    test.for([
      ["the host answers with the app's HTML", (site) => (site.hasHtmlFallback = true)],
      [
        'the host gives a deep link to a navigation alone',
        (site) => site.fail(/orders/, faults.onlyToNavigation),
      ],
      [
        'a script tag has no valid URL',
        (site) => (site.moreHead = () => '<script src="https://%HOST%/s.js"></script>'),
        true,
      ],
      ['envsubst has run over the page', (site) => (site.rewrite = envsubst), true],
    ])(
      'stale HTML names an entry that is gone, and %s: one reload',
      async ([, arrange, isInHtml], context) => {
        async function arrangeBoth(site, deploy) {
          if (isInHtml) arrange(site)
          await serveStaleHtml(site, deploy)
          if (!isInHtml) arrange(site)
        }
        const { tab } = await open(context, arrangeBoth, 'orders/1')
        await sleep(600)
        context.expect(tab.loads).toBe(2)
      },
    )

    test("HTML in the place of the entry's stylesheet is loaded again", async (context) => {
      const { tab } = await open(context, (site) => site.fail(/css$/, faults.page(200, '<!doctype html>'), 1))
      await context.expect
        .poll(() => tab.evaluate(() => getComputedStyle(document.body).color))
        .toBe('rgb(1, 2, 3)')
    })
  })
})
