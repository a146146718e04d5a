/** The page load that Belay makes: it repeats no POST, leaves no navigation behind, and comes however many parts fail. */
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, onTestFinished, test } from 'vitest'
import { launchWithBackForwardCache, mayBeKept } from '../support/chromium.js'
import { chromium, engines, isInstalled, launch } from '../support/engines.js'
import { send } from '../support/http.js'
import { inEveryEngine } from '../support/remote-suite.js'
import { AGENT } from '../support/remote.js'
import { faults } from '../support/site.js'
import { builtTwins, HTML, ON_VITE, PRELUDE, range } from './twins.js'

const bundlers = { line: ON_VITE.line }
const app = builtTwins(join(import.meta.dirname, 'arrival-app'), { count: 2, bundlers })

/** Makes a page tell its server of each screen that it shows. Such a page needs no driver, and so is no frame. */
const REPORTS_SCREENS = `<script>
  setInterval(() => fetch('/screen/' + document.querySelector('[data-screen]')?.dataset.screen), 100)
</script>`

const screensOf = (site) =>
  site.requests.flatMap((path) => /^\/screen\/(?!undefined)(.*)/.exec(path)?.[1] ?? [])

describe.each(engines.filter(isInstalled))('in $name, a page that has answered a POST', (engine) => {
  async function order(arrange) {
    const site = await app.serve('line', { head: `<script>story = {}</script>${REPORTS_SCREENS}` })
    site.fail(
      /^\/form$/,
      faults.page(
        200,
        '<form method="post" action="/report"></form><script>document.forms[0].submit()</script>',
      ),
    )
    const orders = []
    site.onPost = (response, path, { body, headers }) => {
      orders.push(path)
      arrange(site)
      send(response, 200, body, headers)
    }
    onTestFinished(launch(engine, `${site.url}form`))
    const sees = (screen) => expect.poll(() => screensOf(site), { timeout: 60_000 }).toContain(screen)
    return { site, orders, sees }
  }

  test('is reloaded by a GET after a deploy', async () => {
    const [first, second] = app.releases.line
    const { site, orders, sees } = await order((site) => {
      site.fail(/Report/, (response) => (site.deploy(second, [first]), faults.notFound(response)), 1)
      site.fail(
        { test: (path) => path === site.requests.find((each) => /Report/.test(each)) },
        faults.notFound,
      )
    })
    await sees('report 2')
    expect([orders, site.unmetFaults()]).toEqual([['/report'], []])
  })

  test('is reloaded by a GET when its entry script gets one 503', async () => {
    const { site, orders, sees } = await order((site) => site.fail(/index-/, faults.unavailable, 1))
    await sees('report 1')
    expect([orders, site.unmetFaults()]).toEqual([['/report'], []])
  })

  test.runIf(engine === chromium)('stays if its address answers a GET with 404', async () => {
    const { site, sees } = await order((site) => site.fail(/Report|^\/report$/, faults.notFound))
    await sees('error')
    await sleep(1000)
    expect(screensOf(site).at(-1)).toBe('error')
    expect(site.count(/^\/report$/)).toBe(1)
  })
})

test.runIf(isInstalled(chromium))(
  'a page that Back brings out of the cache gives up its navigation',
  async () => {
    const browser = await launchWithBackForwardCache()
    onTestFinished(() => browser.close())
    const head = `<script>
    story = { isDataMode: true }
    if (location.pathname === '/report') setTimeout(() => history.back(), 1000)
    else addEventListener('pageshow', ({ persisted }) => persisted && setInterval(() =>
      fetch('/screen/' + document.querySelector('[data-screen]').dataset.screen + location.pathname), 250))
  </script>`
    const site = await app.serve('line', { head })
    mayBeKept(site)
    const page = await browser.newPage()
    await page.goto(site.url)
    await page.waitForSelector('#to-report')
    site.deploy(app.releases.line[1])
    await page.click('#to-report', { noWaitAfter: true })
    await expect.poll(() => screensOf(site).length).toBeGreaterThan(32)
    expect([...new Set(screensOf(site))]).toEqual(['home/'])
  },
)

const PARTS = 150

const many = builtTwins(
  {
    'index.html': HTML,
    'main.js': `${PRELUDE}
      const parts = [${range(PARTS).map((n) => `lazy(() => import('./part${n}.js'))`)}]
      window.openParts = () => show(parts.map((Part, key) => h(Boundary, { key }, h(Part))))`,
    ...Object.fromEntries(range(PARTS).map((n) => [`part${n}.js`, `export default () => RELEASE + ' ${n}'`])),
  },
  { count: 2, bundlers },
)

inEveryEngine((engine) => {
  test(`a page whose ${PARTS} parts all fail, on HTTP/1.1 with 400 ms of latency, reloads`, async () => {
    const site = await many.serve('line', { head: AGENT })
    const tab = engine.browser.open(site.url)
    onTestFinished(tab.close)
    await expect.poll(() => tab.screens).toEqual(['home'])
    site.deploy(many.releases.line[1])
    site.fail(/./, (response, file) =>
      (file ? faults.slow(400) : faults.late(400, faults.notFound))(response, file),
    )
    await tab.evaluate(() => window.openParts())
    await expect.poll(() => tab.loads, { timeout: 100_000 }).toBe(2)
  })
})
