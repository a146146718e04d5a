import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { tanstackRouter } from '@tanstack/router-plugin/vite'
import { describe, expect, test } from 'vitest'
import belay from '@belay/vite'
import { vite } from '../../support/bundlers.js'
import { builtApp, inChromium, sees } from '../../support/page.js'
import { faults } from '../../support/site.js'
import { FAILING } from './errorScreens.js'

// The router's plugin writes its route tree beside the routes.
const ROOT = join(import.meta.dirname, '.cache/tanstack-app')
cpSync(join(import.meta.dirname, 'tanstack-app'), ROOT, { recursive: true })

const buildWith = (options) =>
  vite('vite', () => ({
    plugins: [
      tanstackRouter({
        autoCodeSplitting: true,
        disableTypes: true,
        routesDirectory: join(ROOT, 'routes'),
        generatedRouteTree: join(ROOT, 'routeTree.gen.js'),
        tmpDir: join(ROOT, '.tmp'),
      }),
      belay(options),
    ],
  }))

describe.each([{}, { recover: true }])('TanStack Router with autoCodeSplitting', (options) => {
  inChromium(`and belay(${JSON.stringify(options)})`, (open) => {
    const app = builtApp(ROOT, 2, { build: buildWith(options) })

    async function openReport(arrange, head) {
      const site = await app.serve({ head })
      const page = await open(site.url, FAILING)
      await sees(page, 'At home')
      arrange(site)
      await page.click('text=Open report')
      return { site, page }
    }

    test('one 503 costs no reload', async () => {
      const { site, page } = await openReport(({ fail }) => fail(/report-/, faults.unavailable, 1))
      await sees(page, 'Report, release 1')
      expect([page.loads, site.unmetFaults()]).toEqual([1, []])
    })

    test('an outage keeps the app', async () => {
      const { page } = await openReport((site) => (site.isDown = true))
      await sees(page, 'Something went wrong!')
      expect(page.loads).toBe(1)
    })

    test('a deploy reloads once, onto the right route', async () => {
      const { site, page } = await openReport(({ deploy }) => deploy(app.releases[1]))
      await sees(page, 'Report, release 2')
      expect([page.loads, page.url()]).toEqual([2, `${site.url}report`])
    })

    test("with the manual's error component, the retry button works", async () => {
      const { site, page } = await openReport(
        (down) => (down.isDown = true),
        '<script>hasRetry = true</script>',
      )
      await sees(page, 'did not load')
      site.isDown = false
      await page.click('text=Try again')
      await sees(page, 'Report, release 1')
      expect([page.loads, await page.evaluate(() => window.heard)]).toEqual([1, ['error', 'reset']])
    })

    test.each(['loader', 'render'])(
      'with it, the button cures a %s, and an Observer hears',
      async (place) => {
        const site = await app.serve({ head: `<script>hasRetry = true; failsIn = '${place}'</script>` })
        const page = await open(site.url, { expected: /orders failed|route match/ })
        const heard = (...all) => expect.poll(() => page.evaluate(() => window.heard)).toEqual(all)
        await page.click('text=Open orders')
        await page.click('text=Try again')
        await heard('error', 'reset', 'error')
        await page.evaluate(() => (window.failsIn = undefined))
        await page.click('text=Try again')
        await sees(page, 'The orders')
        await heard('error', 'reset', 'error', 'reset')
      },
    )
  })
})
