import { join } from 'node:path'
import { expect, test } from 'vitest'
import { builtApp, inChromium, sees } from '../support/page.js'
import { faults } from '../support/site.js'

const REPORT = /Report.*\.js/
const ADDRESS = 'report?year=2030'
const sawError = (page) => page.evaluate(() => !!sessionStorage.getItem('sawError'))

inChromium('React Router in data mode', (open) => {
  const app = builtApp(join(import.meta.dirname, 'router-app'), 2)

  async function atHome() {
    const site = await app.serve()
    const page = await open(site.url)
    await sees(page, 'At home')
    return { site, page }
  }

  test('a click and a direct visit survive a 503', async () => {
    const { site, page } = await atHome()
    site.fail(REPORT, faults.unavailable, 1)
    await page.click('text=Open report')
    await sees(page, 'Report 2030, release 1')
    site.fail(REPORT, faults.unavailable, 1)
    const visit = await open(site.url + ADDRESS)
    await sees(visit, 'Report 2030, release 1')
    expect([
      page.loads,
      visit.loads,
      await sawError(page),
      await sawError(visit),
      site.unmetFaults(),
    ]).toEqual([1, 1, false, false, []])
  })

  test('a retry works after an outage', async () => {
    const { site, page } = await atHome()
    site.isDown = true
    await page.click('text=Open report')
    await sees(page, 'did not load')
    site.isDown = false
    await page.click('text=Try again')
    await sees(page, 'Report 2030, release 1')
    expect([page.loads, page.url()]).toEqual([1, site.url + ADDRESS])
  })

  test('after a deploy the reload is offered, as the address has not changed yet, and Back still works', async () => {
    const { site, page } = await atHome()
    site.deploy(app.releases[1])
    await page.click('text=Open report')
    await sees(page, 'new version')
    expect(page.loads).toBe(1)
    await page.click('button:text("Reload")')
    await sees(page, 'Report 2030, release 2')
    expect([page.loads, page.url()]).toEqual([2, site.url + ADDRESS])
    await page.goBack()
    await sees(page, 'At home')
  })

  test('a direct visit to a route that is gone reloads once, then shows the error, and can retry', async () => {
    const site = await app.serve()
    const restore = site.fail(REPORT, faults.notFound)
    const page = await open(site.url + ADDRESS)
    await sees(page, 'did not load')
    restore()
    await page.click('text=Try again')
    await sees(page, 'Report 2030, release 1')
    expect(page.loads).toBe(2)
  })

  test("retryImport fits the router's own lazy", async () => {
    const { site, page } = await atHome()
    site.fail(REPORT, faults.unavailable, 1)
    await page.click('text=Open direct')
    await sees(page, 'release 1')
    expect(site.unmetFaults()).toEqual([])
  })

  test('the router keeps a rejected lazy and shows no error for it, which is why the recipe uses a loader', async () => {
    const { site, page } = await atHome()
    async function visitAndReturn() {
      await page.click('text=Open direct')
      await page.getByText('At home').waitFor({ state: 'detached' })
      expect(await page.textContent('main')).toBe('Open reportOpen directGo home')
      await page.click('text=Go home')
      await sees(page, 'At home')
    }
    site.isDown = true
    await visitAndReturn()
    site.isDown = false
    await visitAndReturn()
    expect(site.count(REPORT)).toBe(0)
  })
})
