import { beforeAll, describe } from 'vitest'
import { chromium, isInstalled, oldFirefox, webkit } from './engines.js'
import { CRASHED, startBrowser } from './remote.js'

/** A test runs again only if its browser crashed under it. */
const AFTER_CRASH = { retry: { count: 2, condition: new RegExp(CRASHED) } }

/**
 * Runs a suite in each engine. It is given an object whose `browser` is there once the tests run. The current Firefox
 * takes Chromium's path through Belay, so only the suites about that path name it.
 */
export function inEveryEngine(suite, engines = [chromium, oldFirefox, webkit]) {
  for (const engine of engines) {
    describe.runIf(isInstalled(engine))(engine.name, AFTER_CRASH, () => {
      const running = { name: engine.name }
      beforeAll(async () => (running.browser = await startBrowser(engine)).close)
      suite(running)
    })
  }
}
