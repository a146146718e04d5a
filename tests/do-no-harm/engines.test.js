/** What engines report is not always what has happened. */
import { setTimeout as sleep } from 'node:timers/promises'
import { devices } from 'playwright-core'
import { describe, expect, test } from 'vitest'
import { entryGuardScript } from '@belay/react/entry-guard'
import { webkit } from '../support/engines.js'
import { send } from '../support/http.js'
import { inChromium } from '../support/page.js'
import { inEveryEngine } from '../support/remote-suite.js'
import { AGENT } from '../support/remote.js'
import { BASE, faults } from '../support/site.js'
import { builtTwins, HTML, ON_VITE, PRELUDE } from './twins.js'

const PART = /Part.*js$/
const PART_CODE =
  "import { createElement as h } from 'react'; export default () => h('p', { 'data-screen': `part ${RELEASE}` })"
const bundlers = { line: ON_VITE.line }

const app = builtTwins(
  {
    'index.html': HTML,
    'Part.js': PART_CODE,
    'main.js': `${PRELUDE}
      import { useUnsavedWork } from '@belay/react'
      const Part = lazy(() => import('./Part.js'))
      window.openPart = () => ((location.hash = '/part'), show(h(Part)))
      window.beginWork = () => createRoot(document.createElement('p')).render(h(() => useUnsavedWork(true)))
      if (location.hash) openPart()`,
  },
  { count: 2, bundlers },
)

/** The server's HTML differs from the app's, so React empties the head and renders the document anew. */
const wholeDocument = builtTwins(
  {
    'index.html': HTML,
    'Part.js': PART_CODE,
    'main.js': `
      import { createElement as h, lazy, Suspense } from 'react'
      import { hydrateRoot } from 'react-dom/client'
      const Part = lazy(() => import('./Part.js'))
      Part.prefetch()
      const body = h('body', null, h('h1', null, 'App'), h(Suspense, { fallback: 'Loading' }, h(Part)))
      hydrateRoot(document, h('html', null, h('head'), body), { onRecoverableError() {} })`,
  },
  { bundlers },
)

/** A page of a server's own, with no React root in it. */
const plain = builtTwins(
  { 'index.html': HTML, 'main.js': "document.getElementById('root').innerHTML = '<p data-screen=home>Home'" },
  { bundlers: { twin: ON_VITE.twin }, base: BASE },
)

const REPORT_ONLY = { 'content-security-policy-report-only': "default-src 'none'; report-uri /report" }
const withReportOnlyPolicy = (site) =>
  site.fail(/^\/$/, (response, { body, headers }) =>
    send(response, 200, body, { ...headers, ...REPORT_ONLY }),
  )

inEveryEngine((engine) => {
  function open(site, { expect, onTestFinished }) {
    const tab = engine.browser.open(site.url)
    onTestFinished(tab.close)
    const ends = (screen) => expect.poll(() => tab.screens.at(-1)).toBe(screen)
    return { tab, ends, call: (name) => tab.evaluate((key) => void setTimeout(window[key]), name) }
  }
  const serve = (twins, side, context, options) =>
    twins.serve(side, { head: AGENT, ...options }, context.onTestFinished)

  describe.concurrent('nothing has failed', () => {
    const guard = `<script>${entryGuardScript()}</script>`

    test.for([
      ['below it', false, (html) => html.replace('<meta', () => `${guard}<meta`)],
      ['classic and above it', false, (html) => asClassic(html).replace('</body>', () => guard)],
      ['classic and on a CDN', true, (html) => asClassic(html).replace('</body>', () => guardFor(html))],
    ])(
      'the guard leaves a page with no React root alone, whose script is %s',
      async ([, secondOrigin, rewrite], context) => {
        const site = await serve(plain, 'twin', context, { secondOrigin })
        site.rewrite = rewrite
        // The second visit has the script from the cache.
        await open(site, context).ends('home')
        const { tab, ends } = open(site, context)
        await ends('home')
        await sleep(3500)
        context.expect([tab.loads, site.count(/^\/$/)]).toEqual([1, 2])
      },
    )

    test('a part arrives although React empties the head meanwhile', async (context) => {
      const site = await serve(wholeDocument, 'line', context)
      site.fail(PART, faults.slow(1000))
      await open(site, context).ends('part 1')
    })
  })

  describe.concurrent('under a policy that only reports', () => {
    test('two 503s cost no reload', async (context) => {
      const site = await serve(app, 'line', context)
      withReportOnlyPolicy(site)
      site.fail(PART, faults.unavailable, 2)
      const { tab, ends, call } = open(site, context)
      await ends('home')
      await call('openPart')
      await ends('part 1')
      context.expect(tab.loads).toBe(1)
    })

    test('a press of Reload in an outage leaves the app as it is', async (context) => {
      const site = await serve(app, 'line', context)
      withReportOnlyPolicy(site)
      const { tab, ends, call } = open(site, context)
      const notice = () => tab.evaluate(() => document.querySelector('[role=alert]')?.textContent ?? '')
      await ends('home')
      await call('beginWork')
      site.deploy(app.releases.line[1])
      await call('openPart')
      await context.expect.poll(notice).toMatch(/new version/)
      site.isDown = true
      await tab.evaluate(() => document.querySelector('[role=alert] button').click())
      await context.expect.poll(notice).toMatch(/cannot be reached/)
      context.expect(tab.loads).toBe(1)
    })
  })
})

inEveryEngine(
  (engine) => {
    test('the reload comes although the app has used up its calls of replaceState', async ({
      onTestFinished,
    }) => {
      const site = await app.serve('line', { head: AGENT })
      const tab = engine.browser.open(site.url)
      onTestFinished(tab.close)
      await expect.poll(() => tab.screens).toEqual(['home'])
      site.deploy(app.releases.line[1])
      const errorName = await tab.evaluate(() => {
        window.openPart()
        try {
          for (let count = 0; count < 1000; count++) history.replaceState(null, '')
        } catch ({ name }) {
          return name
        }
      })
      await expect.poll(() => tab.screens.at(-1)).toBe('part 2')
      expect([errorName, tab.screens.includes('error')]).toEqual(['SecurityError', false])
    })
  },
  [webkit],
)

/** Moves the entry into the body, as a classic script with no CORS. */
function asClassic(html) {
  const [tag, url] = /<script type="module"[^>]* src="([^"]+)"><\/script>/.exec(html)
  return `${html.replace(tag, '')}<script src="${url}"></script></body>`
}

const guardFor = (html) =>
  `<script>${entryGuardScript({ origins: [/http:\/\/[^/]+/.exec(html)[0]] })}</script>`

inChromium('in Chromium', (open) => {
  async function openPart(arrange, options) {
    const site = await app.serve('line')
    arrange(site)
    const page = await open(site.url, options)
    await page.waitForSelector('[data-screen=home]', { state: 'attached' })
    await page.evaluate(() => window.openPart())
    await page.waitForSelector('[data-screen="part 1"]', { state: 'attached', timeout: 15_000 })
    return [page.loads, site.unmetFaults()]
  }

  test("the part does not wait behind Belay's own request, once that has stalled and been dropped", async () => {
    const arrange = (site) => [faults.unavailable, faults.stall].forEach((fault) => site.fail(PART, fault, 1))
    expect(await openPart(arrange)).toEqual([1, []])
  })

  test.each([devices['iPhone 15'].userAgent, 'AcmeApp/2.1'])(
    'a 503 costs no reload with the user agent %s',
    async (userAgent) => {
      expect(await openPart((site) => site.fail(PART, faults.unavailable, 1), { userAgent })).toEqual([1, []])
    },
  )
})
