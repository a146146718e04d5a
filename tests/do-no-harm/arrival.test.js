/** Belay reloads by itself only on arrival. A real pointer and keyboard play each story, in each engine. */
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { beforeAll, describe, test } from 'vitest'
import { vite8 } from '../support/bundlers.js'
import { hasDesktop, startDesktop } from '../support/desktop.js'
import { chromium, oldFirefox, webkit } from '../support/engines.js'
import { send } from '../support/http.js'
import { AGENT } from '../support/remote.js'
import { startSite } from '../support/site.js'
import { STORIES } from './arrivalStories.js'
import { builtTwins, ON_VITE, ON_WEBPACK } from './twins.js'

const builds = builtTwins(join(import.meta.dirname, 'arrival-app'), {
  count: 2,
  bundlers: { Vite: ON_VITE.line, webpack: ON_WEBPACK.line, 'no plugin': vite8 },
})

const COLUMNS = [
  [chromium, 'Vite'],
  [oldFirefox, 'Vite'],
  [webkit, 'Vite'],
  [chromium, 'webpack'],
  [chromium, 'no plugin'],
]

/** How long the server takes over a write. One that the page has cut off by then does not count. */
const WRITE_TIME = { '/upload': 2500 }

async function begin(
  desktop,
  build,
  { isDataMode, hasBelayBoundary, script = '' },
  { expect, onTestFinished },
) {
  const releases = builds.releases[build]
  const story = { isDataMode, hasBelayBoundary, hasBelayLazy: build === 'no plugin' }
  const site = await startSite(releases[0], {
    head: `${AGENT}<script>story = ${JSON.stringify(story)}</script>`,
  })
  site.rewrite = (html) => html.replace('</body>', `<script>${script}</script></body>`)
  const writes = []
  site.onPost = (response, path) =>
    setTimeout(() => response.destroyed || (writes.push(path), send(response, 200)), WRITE_TIME[path] ?? 250)
  const { tab, user } = desktop.open(site.url)
  onTestFinished(() => (tab.close(), site.close()))
  const sees = (screen) => expect.poll(() => tab.screens.at(-1)).toBe(screen)
  await sees('home')
  // Belay knows a poll by its having begun with no action of the user's.
  if (script) await expect.poll(() => writes.length).toBeGreaterThan(3)

  const alertText = () => tab.evaluate(() => document.querySelector('[role=alert]')?.textContent ?? '')
  return {
    expect,
    site,
    tab,
    user,
    writes,
    sees,
    alertText,
    deploy: () => site.deploy(releases[1]),
    async reloads() {
      await sees('report 2')
      expect(tab.loads).toBe(2)
    },
    async isOffered(reason, control) {
      await expect.poll(alertText).toMatch(/A new version is ready.*Reload/)
      await sleep(300)
      const held = await tab.evaluate(() => window.events.filter(({ type }) => type === 'held'))
      expect([tab.loads, held.map((event) => [event.reason, event.control])]).toEqual([
        1,
        [[reason, control]],
      ])
    },
  }
}

describe.concurrent('after a deploy', () => {
  for (const [engine, build] of COLUMNS)
    describe.runIf(hasDesktop(engine))(`in ${engine.name}, with ${build}`, () => {
      let desktop
      beforeAll(async () => (desktop = await startDesktop(engine)).close)

      for (const story of STORIES)
        // Only the Vite plugin protects the routes of data mode.
        if (story.isDataMode ? build === 'Vite' : !story.needsPlugin || build !== 'no plugin')
          test(story.name, { concurrent: false }, async (context) =>
            story.play(await begin(desktop, build, story, context)),
          )
    })
})
