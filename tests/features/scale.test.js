/** React's scheduling decides how often a row renders, so this needs a browser's own tasks. */
import { expect, test } from 'vitest'
import { withPage } from '../../bench/page.js'
import { chromium, isInstalled } from '../support/engines.js'

test.runIf(isInstalled(chromium))(
  '300 rows with useResource render at most 3 times as often as with use()',
  () =>
    withPage('scale', async (page) => {
      const measure = (name) => page.evaluate((input) => window.bench.measure(input), { name, count: 300 })
      const [withUse, withResource] = [await measure('use'), await measure('useResource')]
      expect(withResource.renders).toBeLessThanOrEqual(3 * withUse.renders)
    }),
)
