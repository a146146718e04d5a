import { beforeAll, describe } from 'vitest'
import { engines, isInstalled } from './engines.js'
import { CRASHED, startBrowser } from './remote.js'

/** A test runs again only if its browser crashed under it. */
const AFTER_CRASH = { retry: { count: 2, condition: new RegExp(CRASHED) } }

/** Runs a suite in each engine. It is given an object whose `browser` is there once the tests run. */
export function inEveryEngine(suite) {
  for (const engine of engines) {
    describe.runIf(isInstalled(engine))(engine.name, AFTER_CRASH, () => {
      const running = { name: engine.name }
      beforeAll(async () => (running.browser = await startBrowser(engine)).close)
      suite(running)
    })
  }
}
