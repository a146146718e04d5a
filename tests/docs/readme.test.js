import { join } from 'node:path'
import { expect, test } from 'vitest'
import { builtApp, inChromium, sees } from '../support/page.js'
import { faults } from '../support/site.js'

inChromium("the README's example", (open) => {
  const app = builtApp(join(import.meta.dirname, 'readme-app'), 1)

  test('does what its comments say', async () => {
    const site = await app.serve()
    site.fail(/Order/, faults.unavailable, 1)
    const page = await open(site.url, { expected: /409|A bug/ })
    await page.click('text=Cancel')
    await Promise.all(['Order 1', 'Too late to cancel.'].map((text) => sees(page, text)))
    await page.click('text=Retry all')
    await page.getByRole('button', { name: 'Cancel' }).click()
    await sees(page, 'Too late to cancel.')

    await page.evaluate(() => window.showOrder('2'))
    await page.getByRole('button', { name: 'Cancel' }).click()
    await sees(page, 'Something went wrong.')
    await page.evaluate(() => window.showOrder('3'))
    await sees(page, 'Order 3')
    expect(await page.evaluate(() => window.reported)).toEqual(['HttpError', 'HttpError', 'TypeError'])
  })
})
