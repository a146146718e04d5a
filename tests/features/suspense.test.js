import { expect, test } from 'vitest'
import { send } from '../support/http.js'
import { builtApp, inChromium, sees } from '../support/page.js'
import { faults } from '../support/site.js'
import { benchUrl, LAB, TARGET } from './lab.js'

const PHOTO = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30"/>'
const asImage = (body) => (response) => send(response, 200, body, { 'content-type': 'image/svg+xml' })

inChromium('the Suspense suite', (open) => {
  const app = builtApp(LAB, 1)

  test.each([
    ['a 404', faults.notFound],
    ['damaged bytes', asImage('<svg')],
  ])('an image that is %s reaches the boundary once, and a retry shows it decoded', async (_, fault) => {
    const site = await app.serve()
    site.fail(/photo/, fault, 1)
    site.fail(/photo/, asImage(PHOTO))
    const page = await open(benchUrl(site, 'Image'), { expected: /photo\.svg did not load/ })
    await sees(page, 'Something went wrong.')
    expect(site.count(/photo/)).toBe(1)
    await page.click('text=Try again')
    expect(await page.getAttribute('img', 'alt')).toBe('40 wide')
  })

  test('Defer renders when idle, and when scrolled into view', async () => {
    const page = await open(benchUrl(await app.serve(), 'Deferred'))
    await expect.poll(() => page.textContent('#idle')).toBe('idle')
    await page.waitForTimeout(200)
    expect(await page.textContent('#far')).toBe('unseen')
    await page.mouse.wheel(0, 5000)
    await expect.poll(() => page.textContent('#far')).toBe('seen')
  })

  test('Defer renders early within its rootMargin', async () => {
    const page = await open(benchUrl(await app.serve(), 'Deferred', { rootMargin: '4000px' }))
    await expect.poll(() => page.textContent('#far')).toBe('seen')
  })

  test('Chunked shows 10,000 rows a chunk at a time, and keeps their elements through a reversal', async () => {
    function noteCounts() {
      window.counts = []
      new MutationObserver(() => window.counts.push(document.querySelectorAll('ul > li').length)).observe(
        document,
        { childList: true, subtree: true },
      )
    }
    const page = await open(benchUrl(await app.serve(), 'Rows'), {
      prepare: (blank) => blank.addInitScript(noteCounts),
    })
    await page.waitForSelector('li:nth-child(10000)')
    expect(await page.evaluate(() => window.counts.filter(Boolean))).toEqual(
      Array.from({ length: 20 }, (_, index) => (index + 1) * 500),
    )
    const first = await page.$('li')
    await page.click('#reverse')
    expect(await first.evaluate((row) => row === row.parentNode.lastChild)).toBe(true)
  })

  test.each(['Belay', 'React'])("minDuration holds a fallback for %s's lazy", async (owner) => {
    const site = await app.serve()
    const page = await open(benchUrl(site, 'Held', { owner }), { prepare: (blank) => blank.clock.install() })
    await page.waitForSelector('#open')
    await page.clock.pauseAt(Date.now() + 60_000)
    await page.click('#open')
    await expect.poll(() => page.evaluate(() => window.hasTargetRun)).toBe(true)
    await page.clock.runFor(599)
    await page.waitForTimeout(100)
    expect([await page.isVisible('#wait'), await page.isVisible('#target'), site.count(TARGET)]).toEqual([
      true,
      false,
      1,
    ])
    await page.clock.runFor(1)
    await page.waitForSelector('#target')
  })
})
