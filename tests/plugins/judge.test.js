/** The judge's file: when it is fetched, what it obeys, and what happens without it. */
import { readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import belay from '@belay/vite'
import { builtTwins, HTML, PRELUDE, projectWith } from '../do-no-harm/twins.js'
import {
  addIntegrity,
  buildReleases,
  quickWebpack5,
  rspack2,
  withPlugin,
  withServiceWorker,
  withWebpackPlugin,
} from '../support/bundlers.js'
import { oldFirefox } from '../support/engines.js'
import { inChromium } from '../support/page.js'
import { inEveryEngine } from '../support/remote-suite.js'
import { AGENT } from '../support/remote.js'
import { BASE, faults, startSite } from '../support/site.js'

const JUDGE = /belay-judge.*js$/
const PART = /Part.*js$/
const RECOVER = { recover: true }

const APP = {
  'index.html': HTML,
  'main.js': `${PRELUDE}
    import { onRecoveryEvent } from '@belay/react'
    window.events = []
    onRecoveryEvent(({ type, reason, verdict }) => events.push([type, reason ?? verdict].join(' ').trim()))
    // The second release is a larger app.
    if (RELEASE > 1) window.more = [lazy(() => import('./One.js')), lazy(() => import('./Two.js'))]
    const Part = lazy(() => import('./Part.js'))
    window.openPart = () => ((location.hash = '/part'), show(h(Part)))
    window.remount = () => root.render(null)
    if (location.hash) openPart()`,
  'One.js': "export default () => 'one'",
  'Two.js': "export default () => 'two'",
  'Part.js':
    "import { createElement as h } from 'react'; export default () => h('p', { 'data-screen': `part ${RELEASE}` })",
}

const sendingCookies = (config) => ({
  ...config,
  output: { ...config.output, crossOriginLoading: 'use-credentials' },
})
const withNonce = (config) => ({
  ...config,
  entry: ['data:text/javascript,__webpack_nonce__="n1"', config.entry],
})
const inFirstScript = (name) => (/belay-judge|main\.js/.test(name) ? 'index' : undefined)

const BUNDLERS = {
  Vite: withPlugin(8, RECOVER),
  webpack: withWebpackPlugin(quickWebpack5, RECOVER, withNonce),
  Rspack: withWebpackPlugin(rspack2, RECOVER, withNonce),
}
const usual = builtTwins(APP, { count: 2, bundlers: BUNDLERS }).releases
const special = builtTwins(APP, {
  count: 2,
  bundlers: {
    hashed: withWebpackPlugin(quickWebpack5, RECOVER, addIntegrity),
    inlined: withPlugin(7, RECOVER, {
      build: { rollupOptions: { output: { manualChunks: inFirstScript } } },
    }),
    worker: withServiceWorker('prompt', [belay(RECOVER)]),
  },
}).releases
const onOtherOrigin = builtTwins(APP, {
  count: 2,
  base: BASE,
  bundlers: { Vite: BUNDLERS.Vite, webpack: withWebpackPlugin(quickWebpack5, RECOVER, sendingCookies) },
}).releases

const judgesIn = (folder) => readdirSync(join(folder, 'assets')).filter((name) => JUDGE.test(name))

test.each(Object.keys(BUNDLERS))('on %s, its name stays the same when the app grows', (name) => {
  const [before, after] = usual[name].map(judgesIn)
  expect(before).toHaveLength(1)
  expect(after).toEqual(before)
})

test.each([
  [8, (time) => `assets/[name].[hash].${time}.js`],
  [5, (time) => () => `assets/[name]-[hash:8]-v${time}.js`],
])("on Vite %i, its name has none of the version that the chunks' names have", async (major, namesAt) => {
  const root = projectWith(APP)
  const names = []
  for (const time of [1800000001, 1800000002]) {
    const config = { build: { rollupOptions: { output: { chunkFileNames: namesAt(time) } } } }
    const { folders, remove } = await buildReleases(withPlugin(major, RECOVER, config), root)
    expect(readdirSync(join(folders[0], 'assets')).find((name) => PART.test(name))).toContain(time)
    names.push(...judgesIn(folders[0]))
    remove()
  }
  rmSync(root, { recursive: true })
  expect(names).toEqual([expect.stringMatching(JUDGE), names[0]])
})

async function open(engine, releases, { expect, onTestFinished }, { arrange, ...options } = {}) {
  const site = await startSite(releases[0], { head: AGENT, ...options })
  arrange?.(site)
  const tab = engine.browser.open(site.url)
  onTestFinished(() => (tab.close(), site.close()))
  const ends = (screen) => expect.poll(() => tab.screens.at(-1)).toBe(screen)
  await ends('home')
  return {
    site,
    tab,
    ends,
    deploy: () => site.deploy(releases[1]),
    openPart: () => tab.evaluate(() => void setTimeout(window.openPart)),
    hears: (...events) => expect.poll(() => tab.evaluate(() => window.events)).toEqual(events),
    async pressReload() {
      const hasNotice = () => tab.evaluate(() => !!document.querySelector('[role=alert] button'))
      await expect.poll(hasNotice).toBe(true)
      await tab.evaluate(() => void setTimeout(() => document.querySelector('[role=alert] button').click()))
    },
  }
}

async function survivesDeploy(engine, releases, context, options) {
  const { site, tab, deploy, openPart, ends } = await open(engine, releases, context, options)
  deploy()
  await openPart()
  await ends('part 2')
  context.expect([tab.loads, tab.screens.includes('error')]).toEqual([2, false])
  return site
}

inEveryEngine((engine) => {
  // Firefox ESR crashes when many frames reload at once.
  const group = engine.name === oldFirefox.name ? describe : describe.concurrent

  group.each(Object.keys(BUNDLERS))('on %s', (name) => {
    const start = (context, options) => open(engine, usual[name], context, options)

    test('a healthy page does not ask for it, and neither does a retry that works', async (context) => {
      const { site, openPart, ends } = await start(context)
      site.fail(PART, faults.unavailable, 1)
      await openPart()
      await ends('part 1')
      await sleep(2500)
      context.expect([site.count(JUDGE), site.unmetFaults()]).toEqual([0, []])
    })

    test('a deploy costs one request for it', async (context) => {
      context.expect((await survivesDeploy(engine, usual[name], context)).count(JUDGE)).toBe(1)
    })

    test('it loads under a policy that wants a nonce', async (context) => {
      function arrange(site) {
        const policy = `<meta http-equiv="content-security-policy" content="script-src 'nonce-n1' 'unsafe-eval'">`
        site.moreHead = () => `${policy}<meta property="csp-nonce" nonce="n1">`
        site.rewrite = (html) => html.replaceAll('<script', '<script nonce="n1"')
      }
      await survivesDeploy(engine, usual[name], context, { arrange })
    })

    test('a 404 for it that the browser has cached is repaired', async (context) => {
      const arrange = (site) => site.fail(JUDGE, faults.notFoundForEver, 1)
      context
        .expect((await survivesDeploy(engine, usual[name], context, { arrange })).unmetFaults())
        .toEqual([])
    })

    test('after a deploy that also upgrades Belay, the reload takes one press', async (context) => {
      const { site, tab, deploy, openPart, ends, hears, pressReload } = await start(context)
      deploy()
      site.fail(JUDGE, faults.notFound)
      await openPart()
      await ends('error')
      await hears('held unchecked')
      context.expect(tab.loads).toBe(1)
      await pressReload()
      await ends('part 2')
    })

    test('in an outage nothing is offered, and a later failure asks for it again', async (context) => {
      const { site, tab, deploy, openPart, ends, hears } = await start(context)
      const endOutage = site.fail(/./, faults.unavailable)
      await openPart()
      await hears('failed down')
      await sleep(600)
      context.expect(await tab.evaluate(() => document.querySelectorAll('[role=alert]').length)).toBe(0)
      endOutage()
      deploy()
      await tab.evaluate(() => window.remount())
      await openPart()
      await ends('part 2')
    })
  })

  group('with other builds', () => {
    test.for(['Vite', 'webpack'])('on %s, it sends the cookies that chunks send', async (name, context) => {
      const arrange = (site) =>
        (site.rewrite = (html) =>
          html.replace(/<script (?=[^>]*src)/, '<script crossorigin="use-credentials" '))
      const options = { secondOrigin: true, assetCookie: 'pass=1', arrange }
      const site = await survivesDeploy(engine, onOtherOrigin[name], context, options)
      context.expect(site.count(JUDGE)).toBe(1)
    })

    test("under webpack's integrity plugin it loads, and is refused if it has changed", async (context) => {
      await survivesDeploy(engine, special.hashed, context)
      const { site, tab, deploy, openPart, hears } = await open(engine, special.hashed, context)
      deploy()
      site.fail(
        JUDGE,
        faults.changed((code) => `window.hasRun = true; ${code}`),
      )
      await openPart()
      await hears('held unchecked')
      context.expect(await tab.evaluate(() => !!window.hasRun)).toBe(false)
    })

    test('a build may put it in the first script', async (context) => {
      context.expect(judgesIn(special.inlined[0])).toEqual([])
      await survivesDeploy(engine, special.inlined, context)
    })
  })
})

inChromium('without it', (openPage) => {
  test("the user's Reload lets a waiting service worker take over", async ({ onTestFinished }) => {
    const site = await startSite(special.worker[0])
    onTestFinished(site.close)
    const page = await openPage(site.url, { expected: /dynamically imported/ })
    await page.waitForFunction(() => navigator.serviceWorker.controller)
    site.deploy(special.worker[1])
    site.fail(JUDGE, faults.notFound)
    await page.evaluate(() => window.openPart())
    await page.getByRole('button', { name: 'Reload' }).click()
    await page.waitForSelector('[data-screen="part 2"]', { state: 'attached' })
    expect([page.loads, site.unmetFaults()]).toEqual([2, []])
  })
})
