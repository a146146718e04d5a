import { expect, test } from 'vitest'
import { bundlers } from '../support/bundlers.js'
import { builtApp, inChromium } from '../support/page.js'
import { faults } from '../support/site.js'
import { APP, urlOf } from './runFault.js'

const shows = (page, screen) => page.waitForSelector(`[data-screen="${screen}"]`)
const expected = /dynamically imported module|Loading (CSS |css )?chunk|Unable to preload CSS/

for (const bundler of bundlers) {
  inChromium(`faults that need a driver, on ${bundler.name}`, (open) => {
    const app = builtApp(APP, 1, bundler)

    async function atHome(settings) {
      const site = await app.serve()
      const page = await open(urlOf(site, { library: 'Belay', ...settings }), { expected })
      await shows(page, 'home')
      return { site, page }
    }

    test.each(['Plain', 'Styled'])(
      'offline and back: the %s route appears with no click and no reload',
      async (name) => {
        const { page } = await atHome({ hasBelayBoundary: true })
        await page.context().setOffline(true)
        await page.click(`#${name}`)
        await shows(page, 'error')
        await page.context().setOffline(false)
        await shows(page, `${name} 1`)
        expect(page.loads).toBe(1)
      },
    )

    test('a leave-page guard stops the reload: the error shows after the deadline, and retry works', async () => {
      const { site, page } = await atHome()
      await page.evaluate(() => addEventListener('beforeunload', (event) => event.preventDefault()))
      const restore = site.fail(/Plain/, faults.notFound)
      const asked = page.waitForEvent('dialog')
      await page.click('#Plain')
      await (await asked).dismiss()
      expect(await page.getAttribute('[data-screen]', 'data-screen')).toBe('loading')
      await shows(page, 'error')
      restore()
      await page.click('#retry')
      await shows(page, 'Plain 1')
      expect(page.loads).toBe(1)
    })
  })
}
