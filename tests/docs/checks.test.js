import { join } from 'node:path'
import { expect, test } from 'vitest'
import { inChromium } from '../support/page.js'
import { builtTwins } from '../do-no-harm/twins.js'
import { failOnce, removeChunks } from './checks.js'

inChromium("the manual's checks for Playwright", (open) => {
  const twins = builtTwins(join(import.meta.dirname, '../do-no-harm/app'))

  test.each([
    [failOnce, 1],
    [removeChunks, 2],
  ])('$name passes with the one line, and fails without', async (fault, loads) => {
    const results = await twins.onBoth({}, async (site) => {
      const page = await open(site.url, { expected: /dynamically imported/ })
      const link = page.getByText('Go to /inbox')
      await link.waitFor()
      await fault(page)
      await link.click()
      return [await page.getByText(/Inbox, release|Try again/).textContent(), page.loads]
    })
    expect(results).toEqual({ line: ['Inbox, release 1', loads], twin: ['Try again', 1] })
  })
})
