/** React's scheduling decides how often a row renders, so this needs a browser's own tasks. */
import { expect, test } from 'vitest'
import { withPage } from '../../bench/page.js'
import { chromium, isInstalled } from '../support/engines.js'

test.runIf(isInstalled(chromium)).each([
  ['with useResource', 'useResource'],
  ['with useResources', 'useResources'],
  ['whose resources have expired', 'expired'],
])('300 rows %s render at most 3 times as often as with use()', (_, subject) =>
  withPage('scale', async (page) => {
    const measure = (name) => page.evaluate((input) => window.bench.measure(input), { name, count: 300 })
    const [withUse, withResource] = [await measure('use'), await measure(subject)]
    expect(withResource.renders).toBeLessThanOrEqual(3 * withUse.renders)
  }),
)
