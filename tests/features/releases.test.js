import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { bundlers, withServiceWorker } from '../support/bundlers.js'
import { builtApp, inChromium } from '../support/page.js'
import { inEveryEngine } from '../support/remote-suite.js'
import { AGENT, untilControlled } from '../support/remote.js'
import { faults, startSite } from '../support/site.js'

const ROOT = join(import.meta.dirname, 'app')
const apps = {
  Vite: builtApp(ROOT, 2),
  webpack: builtApp(
    ROOT,
    2,
    bundlers.find(({ name }) => name.startsWith('webpack')),
  ),
  worker: builtApp(ROOT, 2, withServiceWorker('prompt')),
}
const LETTER = 'Dear <b>Ada</b> \ud83e\uddd7'

function type(text) {
  const input = document.getElementById('letter')
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input, text)
  input.dispatchEvent(new Event('input', { bubbles: true }))
}

inEveryEngine((engine) => {
  function scenario(title, app, play, siteOptions) {
    test.concurrent(title, async ({ expect, onTestFinished }) => {
      const site = await startSite(app.releases[0], { head: AGENT, ...siteOptions })
      const tab = engine.browser.open(site.url)
      onTestFinished(() => [tab.close(), site.close()])
      const sees = (screen) => expect.poll(() => tab.screens.at(-1)).toBe(screen)
      await sees('home 1')
      await play({
        site,
        tab,
        expect,
        sees,
        deploy: () => site.deploy(app.releases[1]),
        letter: () => tab.evaluate(() => document.getElementById('letter')?.value),
        alert: () => tab.evaluate(() => document.querySelector('[role=alert]')?.textContent),
        pressAlert: () => tab.evaluate(() => document.querySelector('[role=alert] button').click()),
        async check() {
          await tab.evaluate(() => dispatchEvent(new Event('online')))
          await sleep(700)
          return tab.evaluate(() => document.getElementById('app').dataset.outdated === 'true')
        },
      })
    })
  }

  describe.concurrent('unsaved work', () => {
    scenario(
      'a letter outlives a deploy, to the last keystroke',
      apps.Vite,
      async ({ tab, expect, sees, deploy, letter }) => {
        deploy()
        await tab.evaluate(type, 'Dear')
        // The last keystroke comes as the page is already going.
        await tab.evaluate(
          `() => addEventListener('beforeunload', () => (${type})(${JSON.stringify(LETTER)}))`,
        )
        await tab.click('open')
        await sees('page 2')
        expect([await letter(), tab.loads]).toEqual([LETTER, 2])
      },
    )

    scenario(
      'a letter outlives a crash and a reset',
      apps.Vite,
      async ({ tab, expect, letter, pressAlert }) => {
        await tab.evaluate(type, LETTER)
        await tab.click('crash')
        expect(await letter()).toBeUndefined()
        await pressAlert()
        expect(await letter()).toBe(LETTER)
      },
    )

    scenario(
      "it holds the reload, and the fallback's button makes it",
      apps.Vite,
      async ({ tab, expect, sees, deploy, alert, pressAlert }) => {
        await tab.click('dirty')
        deploy()
        await tab.click('open')
        await expect.poll(alert).toBe('A new version is ready.Reload')
        expect(tab.loads).toBe(1)
        await pressAlert()
        await sees('page 2')
      },
    )
  })

  describe.concurrent('useRelease', () => {
    for (const [name, app] of Object.entries(apps)) {
      // With no driver, a Chromium that has just started holds a worker's updates for a minute. See below.
      if (name === 'worker' && engine.name === 'Chromium') continue
      scenario(
        `notices a deploy (${name}), and reloads only when told to`,
        app,
        async ({ tab, expect, sees, deploy, check }) => {
          if (name === 'worker') await untilControlled(tab)
          const { loads } = tab
          expect(await check()).toBe(false)
          deploy()
          await expect.poll(check).toBe(true)
          expect(tab.loads).toBe(loads)
          await tab.click('reload')
          await sees('home 2')
        },
      )
    }

    scenario('gives no false alarm', apps.Vite, async ({ site, expect, check }) => {
      site.moreHead = () => `<script nonce="${Math.random()}" src="/t/tag-${Date.now()}.js"></script>`
      expect(await check()).toBe(false)
      site.fail(/login$/, faults.page(200, '<script src="/assets/login-a1b2c3d4.js"></script>'))
      for (const fault of [
        faults.unavailable,
        faults.dropped,
        faults.page(404, 'Not here'),
        faults.redirect('/login'),
      ]) {
        const restore = site.fail(/^\/$/, fault)
        expect(await check()).toBe(false)
        restore()
      }
      expect(site.unmetFaults()).toEqual([])
    })
  })
})

inChromium('useRelease behind a service worker', (open) => {
  test('notices a deploy, and its reload gets the new release', async () => {
    const site = await apps.worker.serve()
    const page = await open(site.url)
    await page.waitForFunction(() => navigator.serviceWorker.controller)
    site.deploy(apps.worker.releases[1])
    await page.evaluate(() => dispatchEvent(new Event('online')))
    await page.waitForSelector('[data-outdated=true]', { state: 'attached' })
    await page.dispatchEvent('#reload', 'click')
    await page.waitForSelector('[data-screen="home 2"]', { state: 'attached' })
    expect(page.loads).toBe(2)
  })
})
