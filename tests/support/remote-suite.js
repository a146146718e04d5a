import { beforeAll, describe } from 'vitest'
import { engines, isInstalled } from './engines.js'
import { startBrowser } from './remote.js'

/** Runs a suite in each engine. It is given an object whose `browser` is there once the tests run. */
export function inEveryEngine(suite) {
  for (const engine of engines) {
    describe.runIf(isInstalled(engine))(engine.name, () => {
      const running = { name: engine.name }
      beforeAll(async () => (running.browser = await startBrowser(engine)).close)
      suite(running)
    })
  }
}
