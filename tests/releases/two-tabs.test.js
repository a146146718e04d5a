import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, onTestFinished, test } from 'vitest'
import { withServiceWorker } from '../support/bundlers.js'
import { launchChromium } from '../support/chromium.js'
import { builtApp, inChromium, sees } from '../support/page.js'

/** vite-plugin-pwa's own client, which reloads each tab that has seen a new worker wait, once that takes over. */
const withClient = {
  name: 'register-worker',
  transform: (code, id) =>
    id.endsWith('app/main.js')
      ? `import { registerSW } from 'virtual:pwa-register'; registerSW({ immediate: true });\n${code}`
      : null,
}

inChromium('two tabs behind a service worker', () => {
  const app = builtApp(join(import.meta.dirname, 'app'), 2, withServiceWorker('prompt', [withClient]))

  async function openTwoTabs() {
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
    return tabs
  }

  test('with nothing to lose, a failed load in one brings both to the new release', async () => {
    const [first, second] = await openTwoTabs()
    await first.dispatchEvent('#open', 'click')
    await first.waitForSelector('[data-screen="page 2"]', { state: 'attached' })
    await second.waitForSelector('[data-screen="home 2"]', { state: 'attached' })
  })

  test("text that was typed in one holds the other's reload", async () => {
    const [first, second] = await openTwoTabs()
    await second.evaluate(() => document.body.append(document.createElement('textarea')))
    await second.fill('textarea', 'Dear Ada')
    await first.dispatchEvent('#open', 'click')
    await sees(first, 'A new version is ready.')
    await sleep(1500)
    expect(await second.inputValue('textarea')).toBe('Dear Ada')
  })
})
