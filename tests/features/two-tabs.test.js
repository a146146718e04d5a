import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, onTestFinished, test } from 'vitest'
import { withPlugin, withServiceWorker } from '../support/bundlers.js'
import { launchChromium } from '../support/chromium.js'
import { builtApp, inChromium, sees } from '../support/page.js'
import { faults } from '../support/site.js'

/** vite-plugin-pwa's own client, which reloads each tab that has seen a new worker wait, once that takes over. */
const withClient = {
  name: 'register-worker',
  transform: (code, id) =>
    id.endsWith('app/main.js')
      ? `import { registerSW } from 'virtual:pwa-register'; registerSW({ immediate: true });\n${code}`
      : null,
}

/** It caches nothing, and is the same in each release. */
const plainWorker = {
  name: 'plain-worker',
  transform: (code, id) =>
    id.endsWith('app/main.js') ? `navigator.serviceWorker.register('/sw.js');\n${code}` : null,
  buildStart() {
    const source = 'oninstall = () => skipWaiting(); onactivate = () => clients.claim()'
    this.emitFile({ type: 'asset', fileName: 'sw.js', source })
  },
}

function inTwoTabs(title, bundler, suite) {
  inChromium(`two tabs behind ${title}`, () => {
    const app = builtApp(join(import.meta.dirname, 'app'), 2, bundler)
    suite(async function openTwoTabs() {
      const site = await app.serve()
      const browser = await launchChromium()
      onTestFinished(() => browser.close())
      const context = await browser.newContext()
      const tabs = []
      for (let count = 0; count < 2; count++) {
        const page = await context.newPage()
        await page.goto(site.url)
        await page.waitForFunction(() => navigator.serviceWorker.controller)
        tabs.push(page)
      }
      site.deploy(app.releases[1])
      return [...tabs, site]
    })
  })
}

async function typeIn(page) {
  await page.evaluate(() => document.body.append(document.createElement('textarea')))
  await page.fill('textarea', 'Dear Ada')
}

for (const mode of ['prompt', 'autoUpdate'])
  inTwoTabs(
    `vite-plugin-pwa's worker, with ${mode}`,
    withServiceWorker(mode, [withClient]),
    (openTwoTabs) => {
      test('with nothing to lose, a failed load in one brings both to the new release', async () => {
        const [first, second] = await openTwoTabs()
        await first.dispatchEvent('#open', 'click')
        await first.waitForSelector('[data-screen="page 2"]', { state: 'attached' })
        await second.waitForSelector('[data-screen="home 2"]', { state: 'attached' })
      })

      test("text that was typed in one holds the other's reload", async () => {
        const [first, second] = await openTwoTabs()
        await typeIn(second)
        await first.dispatchEvent('#open', 'click')
        await sees(first, 'A new version is ready.')
        await sleep(1500)
        expect(await second.inputValue('textarea')).toBe('Dear Ada')
      })
    },
  )

inTwoTabs('a worker that has no update', withPlugin(8, {}, { plugins: [plainWorker] }), (openTwoTabs) => {
  test('one reloads, and the other keeps its text', async () => {
    const [first, second] = await openTwoTabs()
    await typeIn(second)
    await first.dispatchEvent('#open', 'click')
    await first.waitForSelector('[data-screen="page 2"]', { state: 'attached' })
    expect(await second.inputValue('textarea')).toBe('Dear Ada')
  })
})

inTwoTabs('a worker whose update stalls', withServiceWorker('prompt', [withClient]), (openTwoTabs) => {
  test('the reload is only offered, since the old worker would answer it', async () => {
    const [first, second, site] = await openTwoTabs()
    await second.close()
    site.fail(/sw\.js$/, (response) => {
      const isUpdate = response.req.headers['service-worker'] === 'script'
      return (isUpdate ? faults.stall : faults.unavailable)(response)
    })
    await first.evaluate(() => (window.isFirstPage = true))
    await first.dispatchEvent('#open', 'click')
    await sees(first, 'A new version is ready.')
    expect(await first.evaluate(() => window.isFirstPage)).toBe(true)
  })
})
