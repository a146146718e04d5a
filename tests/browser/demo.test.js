import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import * as belay from '@belay/react'
import * as query from '@belay/react-query'
import { launchChromium } from '../support/chromium.js'
import { axeViolations, inChromium, sees } from '../support/page.js'

const cwd = join(import.meta.dirname, '../../apps/demo')
const PAGES = {
  Home: 'Tomorrow',
  Boundaries: 'Throw a PermitError',
  Routes: 'half are',
  Photos: 'From the valley',
  Huts: 'beds free',
  Logbook: 'Log an ascent',
}

/** React logs each error that a boundary catches. */
const expected =
  /dynamically imported module|Failed to load chunk|answered 500|reading 'map'|permit|plain bug|is closed|is full|is cut/

inChromium('the demo', (open) => {
  let address

  beforeAll(async () => {
    const server = spawn(process.execPath, ['--import', 'tsx', 'server/main.ts'], {
      cwd,
      env: { ...process.env, NODE_ENV: 'production', PORT: '0' },
      stdio: ['ignore', 'pipe', 'inherit'],
    })
    address = /http:\S+/.exec(await once(server.stdout, 'data'))[0]
    return () => server.kill() && once(server, 'exit')
  })

  async function start(search = '', options) {
    await fetch(`${address}lab/clear`, { method: 'POST', body: '{}' })
    const page = await open(address + search, { expected, ...options })
    const app = page.locator('.page')
    await sees(app, PAGES.Home)
    const commanding = (name, action) => Promise.all([page.waitForResponse(`**/lab/${name}`), action()])
    return {
      page,
      app,
      goTo: (name) => page.getByRole('link', { name, exact: true }).click(),
      set: (label) => commanding('faults', () => page.getByLabel(label).click()),
      deploy: (name) => commanding('deploy', () => page.getByRole('button', { name }).click()),
      retry: () => app.getByRole('button', { name: 'Try again' }).first().click(),
      logged: (kind) => page.locator(`.timeline [data-kind=${kind}]`).first().waitFor(),
    }
  }

  test('a flaky network: the page comes with no error', async () => {
    const { page, app, goTo, set, logged } = await start()
    await set('Flaky')
    await goTo('Routes')
    await sees(app, PAGES.Routes)
    await Promise.all(['failed', 'retry'].map(logged))
    expect([page.loads, await page.locator('[data-kind=caught]').count()]).toEqual([1, 0])
  })

  test('a slow network: a spinner, then the page', async () => {
    const { app, goTo, set } = await start()
    await set('Slow')
    await goTo('Logbook')
    await sees(app, 'Loading')
    await sees(app, PAGES.Logbook)
    expect(await app.locator('.spinner').count()).toBe(0)
  })

  test('an outage: the error, no reload, and a retry that works', async () => {
    const { page, app, goTo, set, retry, logged } = await start()
    await set('Down')
    await goTo('Logbook')
    await sees(app, 'did not load')
    await set('Good')
    await retry()
    await sees(app, PAGES.Logbook)
    await Promise.all(['caught', 'reset'].map(logged))
    expect(page.loads).toBe(1)
  })

  test('an outage heals by itself, and the timeline says why there was no reload', async () => {
    const { page, app, goTo, set } = await start()
    await set('Down')
    await goTo('Logbook')
    await sees(page, 'The server is down. Belay stays')
    await set('Good')
    await sees(app, PAGES.Logbook)
    await expect
      .poll(() => page.locator('.verdicts').textContent())
      .toMatch(/^[^.]*Logbook has arrived[^.]*\.$/)
    expect(page.loads).toBe(1)
  })

  test('a stalled response is dropped, where plain React hangs', async () => {
    const plain = await start('?plain')
    const { page, app, goTo, set } = await start()
    await set('Stalled')
    await Promise.all([plain.goTo('Logbook'), goTo('Logbook')])
    await sees(app, PAGES.Logbook)
    expect([page.loads, await plain.app.locator('.spinner').count()]).toEqual([1, 1])
  })

  test('a blocked chunk causes no reload', async () => {
    const { page, app, goTo, set } = await start()
    await set('Blocked')
    await goTo('Logbook')
    await Promise.all([sees(app, 'did not load'), sees(page, 'Something blocks the file')])
    expect(page.loads).toBe(1)
  })

  test('a new release is noticed, and an upload holds the reload', async () => {
    const { page, app, goTo, deploy } = await start()
    await page.getByLabel('An upload is running').check()
    await deploy('Remove old files')
    await page.getByRole('button', { name: 'Update now' }).waitFor()
    await goTo('Logbook')
    await sees(app, 'A new version is ready.')
    await sees(page.locator('.verdicts'), 'The running upload held the reload.')
    expect(await page.getByRole('button', { name: 'Update now' }).count()).toBe(0)
    expect([page.loads, await axeViolations(page)]).toEqual([1, []])
    await page.getByLabel('An upload is running').uncheck()
    await app.getByRole('button', { name: 'Reload' }).click()
    await sees(app, PAGES.Logbook)
  })

  test.each([
    ['', 3, 1],
    ['?one-line', 3, 1],
    ['?plain', 2, 0],
  ])('a failed entry script, at %j: %i loads, and %i apps', async (search, loads, apps) => {
    const { page } = await start(search)
    await page.getByRole('button', { name: 'Fail the entry script' }).click()
    await expect.poll(() => page.loads).toBe(loads)
    await page.waitForTimeout(1500)
    expect([page.loads, await page.locator('.app').count()]).toEqual([loads, apps])
    if (!apps) await page.reload()
    await sees(page.locator('.verdicts'), apps ? 'The entry guard fetched it again' : 'stayed blank')
    expect(await page.locator('[data-kind=request]:visible').count()).toBe(0)
  })

  test('the panel shows which pages have loaded, and opens one that has not', async () => {
    const { page, app, set, logged } = await start()
    await page.getByRole('link', { name: 'Huts', exact: true }).hover()
    await page.getByRole('button', { name: 'Huts loaded' }).waitFor()
    await page.getByRole('button', { name: 'Unload all' }).click()
    const button = page.getByRole('button', { name: 'Huts not loaded' })
    await button.hover()
    // The demo's chunks may be cached for four seconds.
    await page.waitForTimeout(4500)
    await set('Flaky')
    await button.click()
    await Promise.all([sees(app, PAGES.Huts), logged('retry')])
    expect(await page.title()).toBe('Huts · With Belay · Belay demo')
  })

  test('with the one line, the plain app retries after an outage, and reloads after a deploy', async () => {
    const { page, app, goTo, set, retry, deploy } = await start('?one-line')
    await set('Down')
    await goTo('Logbook')
    await sees(app, 'Something went wrong.')
    await set('Good')
    await retry()
    await sees(app, PAGES.Logbook)

    await page.getByLabel('Unsaved note').fill('my note')
    await deploy('Remove old files')
    await goTo('Huts')
    await sees(page.locator('.verdicts'), 'Your unsaved note held the reload')
    expect(page.loads).toBe(1)
    await page.getByLabel('Unsaved note').fill('')
    await retry()
    await sees(app, PAGES.Huts)
    expect(page.loads).toBe(2)
  })

  test('with the one line, a note holds the reload, and the notice offers it', async () => {
    const { page, app, goTo, deploy } = await start('?one-line')
    await page.getByLabel('Unsaved note').fill('my note')
    await deploy('Remove old files')
    await goTo('Logbook')
    await sees(page, 'A new version is ready. Reloading loses')
    expect(page.loads).toBe(1)
    await page.getByRole('button', { name: 'Reload', exact: true }).click()
    await sees(app, PAGES.Logbook)
  })

  test('with the one line, a ticked box holds no reload that opens another page', async () => {
    const { page, app, goTo, deploy } = await start('?one-line')
    await page.getByLabel('An upload is running').check()
    await deploy('Remove old files')
    await goTo('Logbook')
    await sees(app, PAGES.Logbook)
    expect(page.loads).toBe(2)
  })

  test('with the one line, a 503 is survived, and no fault of the panel holds the reload', async () => {
    const { page, app, goTo, set, deploy } = await start('?one-line')
    await set('Flaky')
    await goTo('Logbook')
    await sees(app, PAGES.Logbook)
    await set('Slow')
    await deploy('Remove old files')
    await goTo('Boundaries')
    await sees(app, PAGES.Boundaries)
    expect(page.loads).toBe(2)
  })

  test.each(['?one-line', '?plain'])(
    'at %j, a stalled page opens at Good, and failed queries at Try again',
    async (search) => {
      const { app, goTo, set, retry } = await start(search)
      await set('The API fails')
      await set('Stalled')
      await goTo('Huts')
      await sees(app, 'Still loading')
      await set('Good')
      await expect.poll(() => app.getByRole('alert').count()).toBe(2)
      await set('The API fails')
      await retry()
      await sees(app, 'room for a group')
      await retry()
      await sees(app, PAGES.Huts)
    },
  )

  test.each([
    ['', 'Flaky', 'Note the conditions'],
    ['?plain', 'Flaky', 'Something went wrong'],
    ['', 'Down', 'did not load'],
  ])('at %j and %s, the tips end in %j, and the ascents stay', async (search, network, text) => {
    const { page, app, goTo, set } = await start(search)
    await goTo('Logbook')
    await app.getByLabel('Route').fill('Raven Ridge')
    await page.keyboard.press('Enter')
    await sees(app.getByRole('list'), 'Raven Ridge')
    await set(network)
    await app.getByText('What to write').click()
    await sees(app, text)
    expect([page.loads, await app.getByRole('listitem').count()]).toEqual([1, 1])
  })

  test('in an outage the entry cannot be failed, and the mode that was chosen outlasts it', async () => {
    const { page, app, set } = await start()
    await set('Down')
    expect(await page.getByRole('button', { name: 'Fail the entry script' }).isDisabled()).toBe(true)
    await page.getByRole('link', { name: 'Plain React' }).click()
    await page.getByRole('button', { name: 'Bring the server back' }).click()
    await sees(app, PAGES.Home)
    expect(page.url()).toBe(`${address}?plain`)
  })

  test('tabbing through the app loads no page', async () => {
    const { page } = await start()
    for (const name of Object.keys(PAGES)) await page.getByRole('link', { name, exact: true }).focus()
    await page.waitForTimeout(500)
    expect(await page.getByRole('button', { name: 'not loaded' }).count()).toBe(5)
  })

  test('eight tabs of one browser all work', async () => {
    const browser = await launchChromium()
    onTestFinished(() => browser.close())
    const context = await browser.newContext()
    for (let count = 0; count < 8; count++) {
      const page = await context.newPage()
      await page.goto(address)
      await sees(page.locator('.page'), PAGES.Home)
    }
    expect(context.pages()).toHaveLength(8)
  })

  test('the page on boundaries shows what each feature does', async () => {
    const { app, goTo, retry } = await start()
    await goTo('Boundaries')
    for (const [button, text, after] of [
      ['Throw a PermitError', 'The inner boundary caught it.', retry],
      ['Throw a TypeError', 'The outer boundary caught it.', retry],
      ['Closed crag', 'Pick the other crag.'],
      ['Sunny crag', 'Sunny crag is open.'],
      ['Book a bed', 'onError: The hut is full.', retry],
      ['Cut the red rope', 'The red rope is cut.'],
      ['Cut the blue rope', 'The blue rope is cut.'],
      ['Mend both', 'Cut the red rope'],
      ['Load the map', 'at the fourth try'],
    ]) {
      await app.getByRole('button', { name: button }).click()
      await sees(app, text)
      await after?.()
    }
    expect([await app.locator('.failure').count(), await app.getByRole('log').textContent()]).toEqual([
      0,
      expect.stringMatching(/^onReset\n.*try 1[^]*try 3 failed\.$/),
    ])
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
    expect(page.url()).toBe(`${address}manual/troubleshooting.html`)
    expect((await fetch(`${address}manual`)).url).toBe(`${address}manual/`)
  })

  test.each([
    ['Remove old files', 2, 'my note'],
    ['Keep old files', 1, 'my note'],
  ])(
    'a deploy with "%s": the page comes after %i loads, and the timeline is whole',
    async (button, loads, note) => {
      const { page, app, goTo, deploy, logged } = await start()
      await page.getByLabel('Unsaved note').fill('my note')
      await deploy(button)
      await goTo('Huts')
      await sees(app, PAGES.Huts)
      await Promise.all(['deploy', loads > 1 ? 'reload' : 'load'].map(logged))
      expect([page.loads, await page.getByLabel('Unsaved note').inputValue()]).toEqual([loads, note])
    },
  )

  test.each([
    ['a flaky network', ({ set }) => set('Flaky')],
    ['a deploy', ({ deploy }) => deploy('Remove old files')],
  ])('plain React ends on an error after %s, and its retry does nothing', async (_, fault) => {
    const demo = await start('?plain')
    await fault(demo)
    await demo.goTo('Logbook')
    await demo.retry()
    await demo.logged('reset')
    expect(await demo.app.textContent()).toBe('Something went wrong.Try again')
  })

  test.each([
    ['', ['Raven Ridge']],
    ['?plain', []],
  ])('a failing API, at %j: the form has %j', async (search, texts) => {
    const { app, goTo, set } = await start(search)
    await goTo('Logbook')
    await app.getByLabel('Route').fill('Raven Ridge')
    await set('The API fails')
    await app.getByRole('button', { name: 'Save' }).click()
    await app.getByRole('alert').waitFor()
    expect(await app.locator('input').evaluateAll((inputs) => inputs.map(({ value }) => value))).toEqual(
      texts,
    )
  })

  test('a saved ascent stays text, on the page and in its CSV', async () => {
    const { page, app, goTo } = await start()
    await goTo('Logbook')
    await app.getByLabel('Route').fill('=<b>"Slab"</b>')
    await page.keyboard.press('Enter')
    await sees(app.getByRole('list'), '=<b>"Slab"</b>')
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      app.getByText('Download as CSV').click(),
    ])
    expect(readFileSync(await download.path(), 'utf8')).toBe(`"'=<b>""Slab""</b>",""\r\n`)
    await app.getByText('What to write').click()
    await sees(app, 'Note the conditions')
  })

  test('failed queries come back with one button', async () => {
    const { page, app, goTo, set } = await start()
    await set('The API fails')
    await goTo('Huts')
    const retryAll = page.getByRole('button', { name: 'Retry all 2' })
    await retryAll.waitFor()
    await set('The API fails')
    await retryAll.click()
    await Promise.all([PAGES.Huts, 'room for a group'].map((text) => sees(app, text)))
    expect(await app.getByRole('alert').count()).toBe(0)
  })

  test('a crashing widget fails alone', async () => {
    const { page, app, set, retry } = await start()
    await set('The forecast crashes')
    await app.getByRole('alert').waitFor()
    expect(await app.textContent()).toContain('climbers are out')
    await Promise.all([
      page.waitForEvent('requestfinished', (request) => request.url().endsWith('forecast')),
      set('The forecast crashes'),
    ])
    await retry()
    await sees(app, PAGES.Home)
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

  test('its source excerpts show every public feature', async () => {
    const { page, goTo } = await start()
    let source = ''
    for (const name of Object.keys(PAGES)) {
      await goTo(name)
      await sees(page, `The code behind ${name}`)
      source += (await page.locator('.source pre').allTextContents()).join('\n')
    }
    const words = new Set(source.match(/\w+/g))
    // A BelayError marks wrong use, so a working app has no place for one.
    const names = [...Object.keys({ ...belay, ...query }), 'keepAssets', 'belay'].filter(
      (name) => name !== 'BelayError',
    )
    expect(names.filter((name) => !words.has(name))).toEqual([])
  })
})
