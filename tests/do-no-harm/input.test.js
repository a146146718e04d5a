/** What holds a reload under real input, and what watching for it costs a healthy page. */
import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, onTestFinished, test } from 'vitest'
import { launchWithBackForwardCache, mayBeKept } from '../support/chromium.js'
import { send } from '../support/http.js'
import { inChromium, sees } from '../support/page.js'
import { faults, startSite } from '../support/site.js'
import { builtTwins, HTML, ON_VITE, ON_WEBPACK, PRELUDE, range } from './twins.js'

const APP = {
  'index.html': HTML,
  'Help.js': 'export default () => `Help of release ${RELEASE}`',
  'main.js': `${PRELUDE}
    import { useState } from 'react'
    import { HashRouter, Link, Route, Routes } from 'react-router'
    const Help = lazy(() => import('./Help.js'))
    const range = (length) => [...Array(length).keys()]

    /** Empties its field at Enter, and hands the text on. */
    const Taker = ({ label, take = () => {} }) => h('input', {
      'aria-label': label,
      onKeyDown: ({ key, target }) => key === 'Enter' && (take(target.value), (target.value = '')),
    })
    const post = (body) => fetch('/token').then(() => fetch('/chat', { method: 'POST', body }))
    function Composer() {
      const [isOpen, setIsOpen] = useState(!!location.hash)
      return h('main', null,
        h(Taker, { label: 'To' }),
        h(Taker, { label: 'Chat', take: post }),
        h('input', { type: 'file', 'aria-label': 'File', onChange: ({ target }) => (target.value = '') }),
        h('a', { href: '/elsewhere' }, 'Leave'),
        h('button', { onClick: () => ((location.hash = 'help'), setIsOpen(true)) }, 'Open'),
        h(Boundary, null, isOpen && h(Help)))
    }

    const form = h('main', null, h('input', { 'aria-label': 'Note' }), h('input', { type: 'checkbox' }), h(Link, { to: '/help' }, 'Open'))
    const Hashed = () => h(HashRouter, { useTransitions: false }, h(Suspense, null,
      h(Routes, null, h(Route, { path: '/', element: form }), h(Route, { path: '/help', element: h(Help) }))))

    const Quiz = () => range(Number(location.hash.slice(1))).map((name) =>
      h('p', { key: name }, range(5).map((key) => h('input', { key, name, type: 'radio' }))))

    function Screens() {
      const [key, setKey] = useState(0)
      return h('main', { key }, h('input'), h('button', { onClick: () => setKey(key + 1) }), range(500).map((row) => h('p', { key: row }, row)))
    }
    show(h({ Composer, Hashed, Quiz, Screens }[location.search.slice(1)]))`,
}

const expected = /dynamically imported|ChunkLoadError/
const NOTICE = 'A new version is ready'

async function enter(field, text) {
  await field.pressSequentially(text)
  await field.press('Enter')
}

inChromium('with the one line', (open) => {
  describe.each([
    ['Vite', ON_VITE],
    ['webpack', ON_WEBPACK],
  ])('on %s', (_, bundlers) => {
    const twins = builtTwins(APP, { count: 2, bundlers })

    async function start(story, openPage = open, prepare) {
      const [first, second] = twins.releases.line
      const site = await startSite(first)
      onTestFinished(site.close)
      prepare?.(site)
      const page = await openPage(`${site.url}?${story}`, { expected })
      const deployAndOpen = () => (site.deploy(second), page.getByText('Open').click())
      return { site, page, deployAndOpen }
    }

    test.each([
      ['a chip', (page) => enter(page.getByLabel('To'), 'ada')],
      [
        'a chip, and a second that the user has deleted again',
        async (page) => {
          await enter(page.getByLabel('To'), 'ada')
          await page.keyboard.press('b')
          await page.keyboard.press('Backspace')
        },
      ],
      [
        'a file in an input that the app clears',
        (page) =>
          page
            .getByLabel('File')
            .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') }),
      ],
    ])('%s holds the reload', async (_, act) => {
      const { page, deployAndOpen } = await start('Composer')
      await act(page)
      await deployAndOpen()
      await sees(page, NOTICE)
      expect(page.loads).toBe(1)
    })

    test('a word that the user has deleted again does too, as they are using the page', async () => {
      const { page, deployAndOpen } = await start('Composer')
      await page.getByLabel('To').pressSequentially('ad')
      for (const key of ['Backspace', 'Backspace', 'Backspace']) await page.keyboard.press(key)
      await deployAndOpen()
      await sees(page, NOTICE)
    })

    test('a message that is posted only after a token has come gets through', async () => {
      const { site, page, deployAndOpen } = await start('Composer')
      let posts = 0
      site.fail(/token/, faults.late(1500, faults.noContent))
      site.onPost = (response) => (posts++, send(response, 200))
      await enter(page.getByLabel('Chat'), 'hello')
      await deployAndOpen()
      await sees(page, NOTICE)
      await expect.poll(() => posts).toBe(1)
    })

    test('input on a page that is left, which Suspense hides, does not', async () => {
      const { page, deployAndOpen } = await start('Hashed')
      await page.getByLabel('Note').fill('left behind')
      await page.getByRole('checkbox').check()
      await deployAndOpen()
      await sees(page, 'Help of release 2')
    })

    test("a widget that is used inside another site's page does not reload that page", async () => {
      const [first] = twins.releases.line
      const [site, host] = [await startSite(first), await startSite(first)]
      onTestFinished(() => (site.close(), host.close()))
      const [script] = /<script[^>]* src=[^>]*><\/script>/.exec(await (await fetch(site.url)).text())
      const widget = script.replace(/src="?\/([^"\s>]*)"?/, `src="${site.url}$1"`)
      host.fail(/^\/$/, faults.page(200, `<h1>The host</h1><div id="root"></div>${widget}`))
      for (const server of [site, host]) server.fail(/Help/, faults.notFound)
      const page = await open(`${host.url}?Composer`, { expected })
      await page.getByText('Open').click()
      await sees(page, /Reloading loses/)
      expect(page.loads).toBe(1)
    })

    test('a user who is back from the back/forward cache is not leaving', async () => {
      const browser = await launchWithBackForwardCache()
      onTestFinished(() => browser.close())
      const page = await browser.newPage()
      const { site } = await start('Composer', (url) => page.goto(url), mayBeKept)
      site.fail(/elsewhere/, faults.page(200, '<script>setTimeout(() => history.back(), 200)</script>'))
      await page.getByText('Leave').evaluate((link) => {
        addEventListener('pageshow', ({ persisted }) => persisted && document.querySelector('button').click())
        setTimeout(() => link.click(), 100)
      })
      site.deploy(twins.releases.line[1])
      await expect
        .poll(() => site.requests.slice(site.requests.indexOf('/elsewhere')))
        .toContain(new URL(site.asset(/Help/).url, site.url).pathname)
    })

    test('a click and a key run no function for each answered question', async () => {
      async function callsAfter(answers) {
        const { page } = await start(`Quiz#${answers}`)
        await page.waitForSelector('input')
        await page.$$eval('p > :first-child', (boxes) => boxes.forEach((box) => box.click()))
        const session = await page.context().newCDPSession(page)
        await session.send('Profiler.enable')
        await session.send('Profiler.startPreciseCoverage', { callCount: true })
        await page.mouse.click(600, 5)
        await page.keyboard.press('a')
        const { result } = await session.send('Profiler.takePreciseCoverage')
        const functions = result
          .filter(({ url }) => url.endsWith('.js'))
          .flatMap((script) => script.functions)
        return functions.reduce((sum, { ranges }) => sum + ranges[0].count, 0)
      }
      const few = await callsAfter(3)
      expect(few).toBeGreaterThan(0)
      expect(await callsAfter(300)).toBeLessThan(few + 100)
    })

    test('typing on 30 screens keeps no more nodes alive than in the twin', async () => {
      const { line, twin } = await twins.onBoth({}, async (site) => {
        const page = await open(`${site.url}?Screens`)
        for (const screen of range(30)) {
          await page.fill('input', `filter ${screen}`)
          await page.dispatchEvent('button', 'click')
        }
        await sleep(200)
        const session = await page.context().newCDPSession(page)
        await session.send('HeapProfiler.collectGarbage')
        return (await session.send('Memory.getDOMCounters')).nodes
      })
      // A screen has 1,000.
      expect(line).toBeLessThan(twin + 1000)
    })
  })
})
