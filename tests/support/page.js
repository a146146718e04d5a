import axe from 'axe-core'
import { beforeAll, describe, expect, onTestFinished } from 'vitest'
import { buildReleases, vite8 } from './bundlers.js'
import { launchChromium } from './chromium.js'
import { chromium, isInstalled } from './engines.js'
import { startSite } from './site.js'

/** What the browser itself logs when a request fails, which these tests cause on purpose. */
const NETWORK_NOTICE = /^Failed to load (resource|module script)/

/**
 * A suite in Chromium. It is given a function that opens a page. The page counts its `loads`, and fails its test
 * on an uncaught error, or on console output that `expected` does not match.
 */
export function inChromium(title, suite) {
  describe.runIf(isInstalled(chromium))(title, () => {
    let browser
    beforeAll(async () => {
      browser = await launchChromium()
      return () => browser.close()
    })
    suite(async (url, { expected = /^$/, prepare, ...options } = {}) => {
      const page = Object.assign(await browser.newPage(options), { loads: 0 })
      const output = []
      page.on('domcontentloaded', () => page.loads++)
      page.on('pageerror', (error) => output.push(`Uncaught ${error.message}`))
      page.on('console', (message) => output.push(message.text()))
      onTestFinished(async () => {
        await page.close()
        expect(output.filter((text) => !NETWORK_NOTICE.test(text) && !expected.test(text))).toEqual([])
      })
      await prepare?.(page)
      await page.goto(url, { waitUntil: 'domcontentloaded' })
      return page
    })
  })
}

/** Builds an app before the suite's tests. `serve` starts a site for one test, on the first release. */
export function builtApp(root, releaseCount, bundler = vite8) {
  const app = {
    async serve(options) {
      const site = await startSite(app.releases[0], options)
      onTestFinished(site.close)
      return site
    },
  }
  beforeAll(async () => {
    const { folders, remove } = await buildReleases(bundler, root, releaseCount, '/')
    app.releases = folders
    return remove
  })
  return app
}

export const sees = (page, text) => page.getByText(text).first().waitFor()

export async function axeViolations(page) {
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate(() => window.axe.run())
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
}
