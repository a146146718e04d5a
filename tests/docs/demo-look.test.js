/** The demo on each size of screen, by keyboard, and in the other engines. */
import { request as forward } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { expect, onTestFinished, test } from 'vitest'
import { firefox, webkit } from '../support/engines.js'
import { listen } from '../support/http.js'
import { axeViolations, inChromium, sees } from '../support/page.js'
import { inEveryEngine } from '../support/remote-suite.js'
import { AGENT, until } from '../support/remote.js'
import { PAGES, serveDemo, visitsTo } from './demo.js'

const server = serveDemo()

/** Whether a pointer would hit an element, near its first letter. A driver's own click gets through what covers it. */
function isOnTop(element) {
  const { left, top, height } = element.getBoundingClientRect()
  return element.contains(document.elementFromPoint(left + 8, top + Math.min(height / 2, 12)))
}

inChromium('the demo', (open) => {
  const start = visitsTo(server, open)

  test.each([
    [1280, 800],
    [1366, 657],
  ])('at %i × %i, nothing covers the source', async (width, height) => {
    const { page, app, goTo } = await start('', { viewport: { width, height } })
    for (const name of ['Boundaries', 'Home', 'Routes']) {
      await goTo(name)
      await sees(app, PAGES[name])
      for (const block of ['end', 'center', 'start']) {
        await page.locator('#source').evaluate((heading, block) => heading.scrollIntoView({ block }), block)
        expect([name, block, await page.locator('#source').evaluate(isOnTop)]).toEqual([name, block, true])
      }
    }
  })

  test.each([
    [1366, 657],
    [390, 720],
  ])('at %i × %i, what became of a failed entry is in sight', async (width, height) => {
    const { page } = await start('', { viewport: { width, height } })
    await page.getByRole('button', { name: 'Fail the entry script' }).click()
    const verdict = page.locator('.status').getByText('verdict: entry')
    await verdict.waitFor()
    await expect.poll(() => verdict.evaluate(isOnTop)).toBe(true)
  })

  test('at 1366 × 657, the event of a flaky page is in view', async () => {
    const { page, set, reports } = await start('', { viewport: { width: 1366, height: 657 } })
    await set('Flaky')
    await page.getByRole('button', { name: 'Huts not loaded' }).click()
    await reports(/recovered\s+Huts/)
    expect(await page.locator('.status li').evaluate(isOnTop)).toBe(true)
  })

  test('at 320 px, the notice covers neither the bar nor the control that has the focus', async () => {
    const { page, deploy } = await start('?one-line', { viewport: { width: 320, height: 568 } })
    await deploy('Remove old files')
    const button = page.getByRole('button', { name: 'Getting there' })
    await button.focus()
    await button.evaluate((element) => element.scrollIntoView({ block: 'end' }))
    await page.keyboard.press('Enter')
    await sees(page, 'A new version is ready')
    for (const control of [button, page.locator('.jump a').first(), page.getByText('Dismiss')])
      expect(await control.evaluate(isOnTop), await control.textContent()).toBe(true)
  })

  test('the name of a route with a long note can be read', async () => {
    const { app, goTo } = await start('', { viewport: { width: 390, height: 720 } })
    await goTo('Logbook')
    await app.getByLabel('Route').fill('Raven Ridge')
    await app.getByLabel('Notes').fill('A long note. '.repeat(60))
    await app.getByRole('button', { name: 'Save' }).click()
    const { width, height } = await app.getByRole('list').getByText('Raven Ridge').boundingBox()
    expect([width > 100, height < 30]).toEqual([true, true])
  })

  test('at 390 px, the bar covers no control that has the focus', async () => {
    const { page } = await start('', { viewport: { width: 390, height: 720 } })
    for (let presses = 0; presses < 30; presses++) {
      await page.keyboard.press('Tab')
      const focused = page.locator(':focus')
      expect(await focused.evaluate(isOnTop), await focused.textContent()).toBe(true)
    }
  })

  test('the focus stays with a rope that is cut', async () => {
    const { page, app, goTo } = await start()
    await goTo('Boundaries')
    await app.getByRole('button', { name: 'Cut the red rope' }).press('Enter')
    expect(await page.locator('.failure:focus-within').textContent()).toContain('The red rope is cut.')
  })

  test('at 390 px, the faults and the app are one tap from each other', async () => {
    const { page } = await start('', { viewport: { width: 390, height: 800 } })
    const isInView = (id) =>
      page
        .locator(id)
        .evaluate(
          (node) =>
            node.getBoundingClientRect().top >= 0 && node.getBoundingClientRect().bottom < innerHeight / 2,
        )
    for (const [name, id] of [
      ['Faults', '#faults'],
      ['App', '#app'],
    ]) {
      expect(await isInView(id)).toBe(false)
      await page.getByRole('link', { name, exact: true }).click()
      await expect.poll(() => isInView(id)).toBe(true)
    }
  })

  test('it links to the manual', async () => {
    const { page } = await start()
    await page.getByRole('link', { name: 'Read the manual' }).click({ timeout: 100_000 })
    await page.getByRole('link', { name: 'Troubleshooting' }).first().click()
    await page.getByRole('heading', { name: 'ChunkLoadError' }).waitFor()
    expect(page.url()).toBe(`${server.address}manual/troubleshooting.html`)
    const brand = await page.evaluate(() =>
      getComputedStyle(document.body).getPropertyValue('--vp-c-brand-1'),
    )
    expect(brand).toBe('#b8410e')
    expect(await (await fetch(`${server.address}manual/setup`)).text()).toContain('The one line')
    expect((await fetch(`${server.address}manual`)).url).toBe(`${server.address}manual/`)
  })

  test('a story can be played by keyboard', async () => {
    const { page, app, logged } = await start()
    const focused = () =>
      page.evaluate(() => (document.activeElement.labels?.[0] ?? document.activeElement).textContent)
    async function tabTo(text, key) {
      for (let presses = 0; presses < 40 && (await focused()) !== text; presses++)
        await page.keyboard.press(key)
      expect(await focused()).toBe(text)
    }
    await tabTo('Good', 'Shift+Tab')
    await Promise.all([page.waitForResponse('**/lab/faults'), page.keyboard.press('ArrowRight')])
    await tabTo('Logbook', 'Shift+Tab')
    await page.keyboard.press('Enter')
    await sees(app, PAGES.Logbook)
    await logged('retry')
  })

  test.each([
    ['light', 1280],
    ['dark', 1280],
    ['light', 320],
    ['dark', 360],
  ])('each page passes axe and fits, in %s at %i px', async (colorScheme, width) => {
    const { page, app, goTo, set } = await start('', { colorScheme, viewport: { width, height: 800 } })
    async function check() {
      // A few rows of the long list stand for the rest, which axe would take minutes over.
      await page.addStyleTag({ content: '.long li:nth-child(n + 20) { display: none }' })
      expect(await axeViolations(page)).toEqual([])
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)
    }
    for (const [name, text] of Object.entries(PAGES)) {
      await goTo(name)
      await sees(app, text)
      await check()
    }
    await set('The forecast crashes')
    await goTo('Home')
    await app.getByRole('alert').waitFor()
    await check()
  })
})

/** The demo, with the agent in its pages. */
const withAgent = () =>
  listen((request, response) => {
    const { url, method, headers } = request
    const asking = forward(new URL(url, server.address), { method, headers }, async (answer) => {
      const body = await buffer(answer)
      const isPage = /html/.test(answer.headers['content-type'])
      response.writeHead(answer.statusCode, answer.headers)
      response.end(isPage ? `${body}`.replace('<head>', `<head>${AGENT}`) : body)
    })
    request.pipe(asking.on('error', () => response.destroy()))
  })

inEveryEngine(
  (engine) =>
    test('the demo survives a flaky network, an outage and a deploy', async () => {
      await server.clear()
      const site = await withAgent()
      onTestFinished(site.close)
      const tab = engine.browser.open(site.origin)
      onTestFinished(tab.close)
      const command = (name, body) =>
        fetch(`${server.address}lab/${name}`, { method: 'POST', body: JSON.stringify(body) })
      const goTo = (name) =>
        tab.evaluate((href) => document.querySelector(`[href="${href}"]`).click(), `/${name}`)
      const read = () => tab.evaluate(() => document.querySelector('.page')?.textContent ?? '')
      const shows = (text, loads) =>
        until(
          async () => tab.loads === loads && (await read()).includes(text),
          40_000,
          () => `no "${text}" after ${tab.loads} loads`,
        )

      await shows(PAGES.Home, 1)
      await command('faults', { network: 'flaky' })
      await goTo('boundaries')
      await shows(PAGES.Boundaries, 1)

      await command('faults', { network: 'down' })
      await goTo('logbook')
      await shows('did not load', 1)
      await command('faults', { network: 'good' })
      await shows(PAGES.Logbook, 1)

      await command('deploy', { keepsAssets: false })
      await goTo('huts')
      await until(
        () => tab.loads === 2,
        40_000,
        () => 'no reload',
      )
      await shows(PAGES.Huts, 2)
    }),
  [firefox, webkit],
)
