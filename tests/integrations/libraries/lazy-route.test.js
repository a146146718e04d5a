import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { builtApp, inChromium, sees } from '../../support/page.js'
import { faults } from '../../support/site.js'
import { FAILING, sawError } from './errorScreens.js'

const REPORT = /Report.*\.js/

inChromium('lazyRoute', (open) => {
  const app = builtApp(join(import.meta.dirname, 'react-router-app'), 2)

  test('reloadOn turns the next navigation of an outdated app into a page load', async () => {
    const site = await app.serve({ head: '<script>routing = { staysFresh: true }</script>' })
    const page = await open(site.url)
    await page.click('text=Open report')
    await sees(page, 'release 1')
    site.deploy(app.releases[1])
    const checked = page.waitForResponse(/index-/)
    await page.evaluate(() => dispatchEvent(new Event('online')))
    await checked
    await sleep(300)
    expect(page.loads).toBe(1)
    await Promise.all([page.waitForEvent('load'), page.click('text=Open form')])
    expect([page.loads, page.url()]).toEqual([2, `${site.url}form`])
  })

  describe.each([
    ['a browser router', {}, ''],
    ['a basename', { basename: '/shop' }, 'shop/'],
    ['a hash router', { hasHashes: true }, '#/'],
  ])('with %s', (_, routing, prefix) => {
    const serve = () => app.serve({ head: `<script>routing = ${JSON.stringify(routing)}</script>` })
    const addressOn = (site) => `${site.url}${prefix}report?year=2030`

    async function atHome() {
      const site = await serve()
      const page = await open(site.url + prefix, FAILING)
      await sees(page, 'At home')
      return { site, page }
    }

    test('a 503 costs no reload and shows no error', async () => {
      const { site, page } = await atHome()
      site.fail(REPORT, faults.unavailable, 1)
      await page.click('text=Open report')
      await sees(page, 'Report 2030, release 1')
      expect([page.loads, await sawError(page), site.unmetFaults()]).toEqual([1, false, []])
    })

    test('an outage keeps the app, and the retry works once it is over', async () => {
      const { site, page } = await atHome()
      site.isDown = true
      await page.click('text=Open report')
      await page.click('text=Try again')
      await sleep(1500)
      site.isDown = false
      await page.click('text=Try again')
      await sees(page, 'Report 2030, release 1')
      expect([page.loads, page.url()]).toEqual([1, addressOn(site)])
    })

    test('a deploy lands where the user was going, and Back still works', async () => {
      const { site, page } = await atHome()
      site.deploy(app.releases[1])
      await page.click('text=Open report')
      await sees(page, 'Report 2030, release 2')
      expect([page.loads, page.url(), await sawError(page)]).toEqual([2, addressOn(site), false])
      await page.goBack()
      await sees(page, 'At home')
    })

    test('a direct load of a broken route reloads once, then shows the error, and heals', async () => {
      const site = await serve()
      const restore = site.fail(REPORT, faults.notFound)
      const page = await open(`${addressOn(site)}${routing.basename ? '#part' : ''}`, FAILING)
      await sees(page, 'did not load')
      restore()
      await sees(page, 'Report 2030, release 1')
      expect(page.loads).toBe(2)
    })

    test('an abandoned navigation causes no reload, and the next one does', async () => {
      const { site, page } = await atHome()
      site.deploy(app.releases[1])
      site.fail(REPORT, faults.late(500, faults.notFound), 1)
      await page.click('text=Open report')
      await page.click('text=Open form')
      await page.fill('input', 'unsaved')
      await sleep(1500)
      expect([page.loads, await page.inputValue('input')]).toEqual([1, 'unsaved'])
      await page.click('text=Open report')
      await sees(page, 'Report 2030, release 2')
    })

    test('text in the layout holds the reload, and the error screen offers it', async () => {
      const { site, page } = await atHome()
      site.deploy(app.releases[1])
      await page.fill('textarea', 'unsent')
      await page.click('text=Open report')
      await sees(page, 'A new version is ready')
      expect([page.loads, await page.inputValue('textarea')]).toEqual([1, 'unsent'])
      await page.getByRole('button').click()
      await sees(page, 'Report 2030, release 2')
    })

    test('a link prefetches the route', async () => {
      const { site, page } = await atHome()
      const fetched = page.waitForResponse(REPORT)
      await page.hover('text=Hover here')
      await (await fetched).finished()
      site.isDown = true
      await page.click('text=Open report')
      await sees(page, 'Report 2030, release 1')
    })
  })
})
