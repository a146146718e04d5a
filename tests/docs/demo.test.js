/** The demo's stories. */
import { readFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, onTestFinished, test } from 'vitest'
import * as belay from '@belay/react'
import * as query from '@belay/react-query'
import { launchChromium } from '../support/chromium.js'
import { axeViolations, inChromium, sees } from '../support/page.js'
import { PAGES, serveDemo, visitsTo } from './demo.js'

const server = serveDemo()

inChromium('the demo', (open) => {
  const start = visitsTo(server, open)

  test('a flaky network: the page comes with no error', async () => {
    const { page, app, goTo, set, logged } = await start()
    await set('Flaky')
    await goTo('Routes')
    await sees(app, PAGES.Routes)
    await Promise.all(['fault', 'retry', 'recovered'].map(logged))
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

  test('an outage heals by itself, and the timeline has both events', async () => {
    const { page, app, goTo, set, reports } = await start()
    await set('Down')
    await goTo('Logbook')
    await sees(page.locator('.timeline'), /Logbook.*verdict: down/)
    await set('Good')
    await sees(app, PAGES.Logbook)
    await sees(page.locator('.timeline [data-kind=recovered]'), 'Logbook')
    await reports(/recovered|reset/)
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
    await Promise.all([sees(app, 'did not load'), sees(page, 'verdict: blocked')])
    expect(page.loads).toBe(1)
  })

  test('a new release is noticed, and an upload holds the reload', async () => {
    const { page, app, goTo, deploy } = await start()
    await page.getByLabel('An upload is running').check()
    await deploy('Remove old files')
    await page.getByRole('button', { name: 'Update now' }).waitFor()
    await goTo('Logbook')
    await sees(app, 'A new version is ready.')
    await sees(page.locator('.timeline'), 'reason: unsaved-work')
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
    await sees(page.locator('.timeline [data-kind=fault]'), /index-.* → 503/)
    await expect.poll(() => page.locator('.timeline [data-kind=reloaded]').count()).toBe(apps)
    expect(await page.locator('[data-kind=request]:visible').count()).toBe(0)
  })

  test('the panel shows which pages have loaded, and opens one that has not', async () => {
    const { page, app, set, logged } = await start()
    await page.getByRole('link', { name: 'Huts', exact: true }).hover()
    await page.getByRole('button', { name: 'Huts loaded' }).waitFor()
    await page.getByRole('button', { name: 'Unload all' }).click()
    const button = page.getByRole('button', { name: 'Huts not loaded' })
    await button.hover()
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
    await sees(page.locator('.timeline'), 'reason: input, control: input#note')
    expect(page.loads).toBe(1)
    await page.getByLabel('Unsaved note').fill('')
    await goTo('Photos')
    await sees(app, PAGES.Photos)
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
    expect(page.url()).toBe(`${server.address}?plain`)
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
      await page.goto(server.address)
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
      await Promise.all(['deploy', loads > 1 ? 'reloaded' : 'load'].map(logged))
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

  test("the timeline gives the outcome of a prefetch's tries", async () => {
    const { page, set } = await start()
    await set('Flaky')
    await page.getByRole('link', { name: 'Logbook', exact: true }).hover()
    await expect.poll(() => page.locator('.timeline li').first().textContent()).toMatch(/arrived.* → 200/)
  })

  test('a double click on Save gives one row, and an empty form', async () => {
    const { app, goTo, set } = await start()
    await goTo('Logbook')
    await app.getByLabel('Route').fill('Raven Ridge')
    await set('Slow')
    await app.getByRole('button', { name: /^Sav/ }).dblclick()
    await expect.poll(() => app.getByLabel('Route').inputValue()).toBe('')
    await sleep(500)
    expect(await app.getByRole('listitem').count()).toBe(1)
  })

  test('a reload that is over the limit is held', async () => {
    const { page, goTo, deploy } = await start()
    await deploy('Remove old files')
    await page.evaluate(() => sessionStorage.setItem('belay:reloads:tab', `4@${Date.now()}`))
    await goTo('Logbook')
    await sees(page.locator('.timeline'), 'reason: limit')
  })

  test('with the one line, a navigation waits out an outage', async () => {
    const { page, app, goTo, set, reports } = await start('?one-line')
    await set('Down')
    await goTo('Logbook')
    await sees(page, 'Trying again…')
    await set('Good')
    await sees(app, PAGES.Logbook)
    await reports(/recovered\s+Logbook/)
    expect([page.loads, await page.locator('[data-kind=caught]').count()]).toEqual([1, 0])
  })

  test.each(['', '?one-line'])('at %j, a panel gets the offer after a deploy', async (search) => {
    const { page, app, deploy } = await start(search)
    await deploy('Remove old files')
    await app.getByRole('button', { name: 'Getting there' }).click()
    await sees(page, 'A new version is ready.')
    await sees(page.locator('.timeline'), /Access.*reason: in-use/)
    expect(page.loads).toBe(1)
  })

  test('a deploy with Flaky left on shows the reload, and then the retry', async () => {
    const { page, app, goTo, set, deploy } = await start()
    await set('Flaky')
    await deploy('Remove old files')
    await goTo('Logbook')
    await sees(app, PAGES.Logbook)
    const own = page.locator('.timeline :is([data-kind=recovered], [data-kind=reloaded]) b')
    await expect.poll(() => own.allTextContents()).toEqual(['recovered', 'reloaded'])
    expect(await page.locator('.status p').textContent()).toMatch(
      /^Network: Flaky\. Live release: (\d+)\. This tab: \1\.$/,
    )
  })

  test('the bar has the state that was chosen last', async () => {
    const { page, set } = await start()
    for (const network of ['Down', 'Good', 'Down', 'Slow']) {
      await set(network)
      await sees(page.locator('.status'), `Network: ${network}.`)
    }
    expect(await page.locator('.timeline li:visible b').allTextContents()).toEqual(['load'])
  })

  test.each([
    ['', PAGES.Huts],
    ['?plain', 'Something went wrong'],
  ])('at %j, each page load meets the flaky network', async (search, text) => {
    const { page, app, goTo, set } = await start(search)
    await set('Flaky')
    for (const count of [1, 2]) {
      await goTo('Huts')
      await sees(app, text)
      const faults = page.locator('.timeline [data-kind=fault]', { hasText: 'Huts' })
      await expect.poll(() => faults.count()).toBe(count)
      await page.goto(server.address + search)
    }
  })

  test('"More huts" has a pending state, an error and a retry, and keeps the focus to the end', async () => {
    const { page, app, goTo, set } = await start()
    await goTo('Huts')
    await sees(app, PAGES.Huts)
    await set('Slow')
    await set('The API fails')
    await app.getByRole('button', { name: 'More huts' }).press('Enter')
    for (const text of ['Loading more huts…', 'The next huts did not load.']) await sees(app, text)
    await set('Good')
    await set('The API fails')
    await app.getByRole('button', { name: 'Try again' }).press('Enter')
    await sees(app, /^More huts$/)
    await page.keyboard.press('Enter')
    await sees(app, 'No more huts')
    expect([await app.getByRole('listitem').count(), await page.locator(':focus').textContent()]).toEqual([
      9,
      'No more huts',
    ])
  })

  test.each([
    ['Huts', 'The API fails', 'The API fails', 'Retry all', PAGES.Huts],
    ['Huts', 'The API fails', 'The API fails', 'Try again', 'room for a group'],
    ['Photos', 'Down', 'Good', 'Load the cover again'],
  ])('on %s, after %s and %s, the focus is kept at "%s"', async (name, fault, cure, label, text) => {
    const { page, app, goTo, set } = await start()
    // Home has the cover too, and the browser would keep that.
    await page.goto(`${server.address}logbook`)
    await page.getByRole('link', { name, exact: true }).hover()
    await page.getByRole('button', { name: `${name} loaded` }).waitFor()
    await set(fault)
    await goTo(name)
    await expect.poll(() => app.getByRole('alert').count()).toBeGreaterThan(1)
    await set(cure)
    await page.getByRole('button', { name: label }).first().press('Enter')
    await (text ? sees(app, text) : app.getByAltText('Larch Valley at noon').waitFor())
    expect(await page.locator('.app :focus').count()).toBe(1)
  })

  test.each(['', '?plain'])('at %j, text that is typed during a slow save stays', async (search) => {
    const { app, goTo, set } = await start(search)
    await goTo('Logbook')
    await app.getByLabel('Route').fill('Raven Ridge')
    await set('Slow')
    await app.getByRole('button', { name: 'Save' }).click()
    await app.getByLabel('Notes').fill('Windy')
    await sees(app.getByRole('list'), 'Raven Ridge')
    expect(await app.locator('[name=notes]').inputValue()).toBe('Windy')
  })

  test.each(['', '?plain'])(
    'at %j, a save that fails on another page says so, and its text stays',
    async (search) => {
      const { page, app, goTo, set } = await start(search)
      await goTo('Logbook')
      await app.getByLabel('Route').fill('Raven Ridge')
      await set('Slow')
      await set('The API fails')
      await app.getByRole('button', { name: 'Save' }).click()
      await goTo('Home')
      await sees(page, 'Your ascent was not saved.')
      await goTo('Logbook')
      expect(await app.getByLabel('Route').inputValue()).toBe('Raven Ridge')
    },
  )

  test('"Update now" says that the server is down, and works once it is back', async () => {
    const { page, set, deploy } = await start()
    await deploy('Keep old files')
    const button = page.getByRole('button', { name: 'Update now' })
    await button.waitFor()
    await set('Down')
    await button.click()
    await sees(page, 'The server cannot be reached.')
    expect(page.loads).toBe(1)
    await set('Good')
    await button.click()
    await expect.poll(() => page.loads).toBe(2)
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
    // A BelayError marks wrong use, so a working app has no place for one. And createLazy is only an alias.
    const names = [...Object.keys({ ...belay, ...query }), 'keepAssets', 'belay'].filter(
      (name) => !['BelayError', 'createLazy'].includes(name),
    )
    expect(names.filter((name) => !words.has(name))).toEqual([])
  })
})
