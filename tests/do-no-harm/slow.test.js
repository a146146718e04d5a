/** Links that are slow and work, and a long outage. Each takes about a minute, so all run at once. */
import { setTimeout as sleep } from 'node:timers/promises'
import { describe, test } from 'vitest'
import { withPlugin } from '../support/bundlers.js'
import { launchChromium } from '../support/chromium.js'
import { engines, isInstalled } from '../support/engines.js'
import { AGENT, startBrowser, until } from '../support/remote.js'
import { faults, startSite } from '../support/site.js'
import { routeOf, visit } from './routes.js'
import { builtTwins, HTML, ON_VITE, PRELUDE, range } from './twins.js'

const PARTS = 200

const large = builtTwins(routeOf(50, 60_000), {
  bundlers: { ...ON_VITE, withTimeout: withPlugin(8, { recover: true, timeout: 15_000 }) },
})
const small = builtTwins(routeOf(1, 1000))
const many = builtTwins(
  {
    'index.html': HTML,
    'main.js': `${PRELUDE}
      import { AsyncBoundary } from '@belay/react'
      const parts = [${range(PARTS).map((n) => `lazy(() => import('./part${n}.js'))`)}]
      window.openParts = () => show(parts.map((Part, key) => h(AsyncBoundary, { key }, h(Part))))`,
    ...Object.fromEntries(range(PARTS).map((n) => [`part${n}.js`, `export default () => 'part ${n};'`])),
  },
  { bundlers: { line: ON_VITE.line } },
)

const whereInstalled = (engine) => test.runIf(isInstalled(engine))

describe.concurrent('a link that is slow', { timeout: 200_000 }, () => {
  async function outcomes(twins, slowDown, onTestFinished) {
    const browser = await launchChromium()
    onTestFinished(() => browser.close())
    const play = async (site) => {
      const page = await browser.newPage()
      await page.goto(site.url)
      await slowDown(site, page)
      return [await visit(page, 180_000), site.count(/part|route/)]
    }
    return twins.onBoth({}, play, onTestFinished)
  }

  whereInstalled(engines[0])(
    '50 files of 60 kB arrive on HTTP/1.1 at 400 kbit/s, even with a timeout',
    async ({ expect, onTestFinished }) => {
      async function throttle(site, page) {
        const session = await page.context().newCDPSession(page)
        await session.send('Network.enable')
        await session.send('Network.emulateNetworkConditions', {
          offline: false,
          latency: 0,
          downloadThroughput: 50_000,
          uploadThroughput: -1,
        })
      }
      const { twin, line, withTimeout } = await outcomes(large, throttle, onTestFinished)
      expect([twin[0], line, withTimeout[0]]).toEqual(['route', twin, 'route'])
    },
  )

  whereInstalled(engines[0])(
    'a host that takes 17 s to the first byte is waited for',
    async ({ expect, onTestFinished }) => {
      const { twin, line } = await outcomes(
        small,
        (site) => site.fail(/route.*js/, faults.slow(17_000)),
        onTestFinished,
      )
      expect([twin[0], line]).toEqual(['route', twin])
    },
  )
})

describe.concurrent(`a tab with ${PARTS} failed parts`, { timeout: 300_000 }, () => {
  /** The second is no answer, as the page sees it. After a dropped connection a browser would repeat some requests by itself. */
  const OUTAGES = {
    503: faults.unavailable,
    'a redirect that leads nowhere': faults.redirect('http://127.0.0.1:9/'),
  }

  /**
   * Parts share a check of the host only if they fail within seconds of each other. A user has one such tab and not
   * eight, so the browsers take turns to start and to fail.
   */
  let lastTurn = Promise.resolve()
  const inTurn = (step) => (lastTurn = lastTurn.then(step, step))

  for (const engine of engines)
    whereInstalled(engine)(
      `in ${engine.name} sends at most 4 requests for each and 40 more in a minute, and heals`,
      async ({ expect, onTestFinished }) => {
        const browser = await inTurn(() => startBrowser(engine))
        onTestFinished(browser.close)
        const play = async ([name, fault]) => {
          const site = await startSite(many.releases.line[0], { head: AGENT })
          onTestFinished(site.close)
          const tab = browser.open(site.url)
          await until(
            () => tab.screens.includes('home'),
            60_000,
            () => 'the app did not start',
          )
          const before = site.requests.length
          const restore = site.fail(/./, fault)
          const countErrors = () => tab.evaluate(() => document.querySelectorAll('[role=alert]').length)
          let minute
          await inTurn(async () => {
            await tab.evaluate(() => window.openParts())
            minute = sleep(60_000)
            await expect.poll(countErrors, { timeout: 50_000, interval: 250 }).toBe(PARTS)
          })
          await minute
          const requests = site.requests.length - before
          expect(await countErrors(), name).toBe(PARTS)
          expect(requests, name).toBeLessThanOrEqual(4 * PARTS + 40)

          restore()
          await tab.evaluate(() => document.querySelector('[role=alert] button').click())
          const countParts = () => tab.evaluate(() => document.body.textContent.match(/part \d+;/g)?.length)
          await expect.poll(countParts, { timeout: 60_000, interval: 500 }).toBe(PARTS)
          expect(tab.loads).toBe(1)
        }
        await Promise.all(Object.entries(OUTAGES).map(play))
      },
    )
})
