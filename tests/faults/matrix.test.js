import { afterAll, beforeAll, describe, test } from 'vitest'
import { buildReleases, bundlers } from '../support/bundlers.js'
import { engines, isInstalled } from '../support/engines.js'
import { startBrowser } from '../support/remote.js'
import { commonFaults, furtherFaults } from './faults.js'
import { APP, runFault } from './runFault.js'

const builds = new Map()

beforeAll(async () => {
  for (const bundler of bundlers) builds.set(bundler, await buildReleases(bundler, APP, 2))
})
afterAll(() => builds.forEach((build) => build.remove()))

for (const engine of engines) {
  describe.runIf(isInstalled(engine))(engine.name, () => {
    let browser
    beforeAll(async () => (browser = await startBrowser(engine)).close)

    for (const bundler of bundlers) {
      for (const fault of [...commonFaults, ...furtherFaults]) {
        test.concurrent(`${bundler.name}: ${fault.name}`, async ({ expect }) => {
          const { problems, requests } = await runFault(fault, {
            browser,
            releases: builds.get(bundler).folders,
          })
          expect(problems, `after requests for ${requests.join(' ')}`).toEqual([])
        })
      }
    }
  })
}
