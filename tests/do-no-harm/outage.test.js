/** A navigation outlasts a short outage. `arrival.test.js` has the stories that need a real pointer and keyboard. */
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { withPlugin } from '../support/bundlers.js'
import { chromium } from '../support/engines.js'
import { send } from '../support/http.js'
import { axeViolations, inChromium, sees } from '../support/page.js'
import { inEveryEngine } from '../support/remote-suite.js'
import { AGENT } from '../support/remote.js'
import { faults, startSite } from '../support/site.js'
import { builtTwins, ON_VITE, ON_WEBPACK } from './twins.js'

const WAITING = 'The server cannot be reached. Trying again…'
const GERMAN = { waitingMessage: '<b>Warten</b>', unreachableMessage: 'Nicht erreichbar.' }
const FILES = /\.js(on)?$/

const builds = builtTwins(join(import.meta.dirname, 'arrival-app'), {
  count: 2,
  bundlers: {
    Vite: ON_VITE.line,
    webpack: ON_WEBPACK.line,
    twin: ON_VITE.twin,
    german: withPlugin(8, { recover: { notice: GERMAN } }),
    silent: withPlugin(8, { recover: { notice: false } }),
  },
})

const storyTag = (story) => `<script>story = ${JSON.stringify(story)}</script>`

async function visit(engine, { expect, onTestFinished }, build, story = {}, { path = '', arrange } = {}) {
  const releases = builds.releases[build]
  const site = await startSite(releases[0], { head: AGENT + storyTag(story) })
  arrange?.(site)
  const tab = engine.browser.open(site.url + path)
  onTestFinished(() => (tab.close(), site.close()))
  const reaches = (screen) => expect.poll(() => tab.screens.at(-1)).toBe(screen)
  const notices = () =>
    tab.evaluate(() => [...document.querySelectorAll('body > [role=alert]')].map((box) => box.textContent))
  if (!path) await reaches('home')
  return {
    site,
    tab,
    reaches,
    notices,
    shows: (...texts) => expect.poll(notices).toEqual(texts),
    events: () =>
      tab.evaluate(() => window.events.map(({ type, verdict }) => [type, verdict ?? ''].join(' ').trim())),
    deploy: () => site.deploy(releases[1]),
  }
}

inEveryEngine((engine) => {
  const SET_UPS = [
    ['React.lazy on Vite', 'Vite', {}],
    ["React Router's data mode", 'Vite', { isDataMode: true }],
    ['React.lazy on webpack', 'webpack', {}],
  ]

  describe.concurrent('during an outage', () => {
    describe.each(engine.name === chromium.name ? SET_UPS : SET_UPS.slice(0, 2))('%s', (_, build, story) => {
      /** The user follows a link while all files get a 503, and Belay has begun to wait. */
      async function waiting(context) {
        const tools = await visit(engine, context, build, story)
        const endOutage = tools.site.fail(FILES, faults.unavailable)
        await tools.tab.click('to-report')
        await tools.shows(WAITING)
        return { ...tools, endOutage }
      }

      test('the old page stays for 4 s of 503s, and then the route opens', async (context) => {
        const { tab, endOutage, reaches, shows, events } = await waiting(context)
        await sleep(3000)
        endOutage()
        await reaches('report 1')
        await shows()
        context
          .expect([tab.screens, tab.loads, await events()])
          .toEqual([['home', 'report 1'], 1, ['recovered']])
      })

      test('a server that takes no connections is waited for too', async (context) => {
        const { site, tab, reaches, shows } = await visit(engine, context, build, story)
        site.isDown = true
        await tab.click('to-report')
        await shows(WAITING)
        await sleep(2000)
        site.isDown = false
        await reaches('report 1')
        context.expect([tab.screens, tab.loads]).toEqual([['home', 'report 1'], 1])
      })

      test('a site that returns with a new release gets one reload', async (context) => {
        const { tab, endOutage, deploy, reaches } = await waiting(context)
        deploy()
        endOutage()
        await reaches('report 2')
        context.expect([tab.screens, tab.loads]).toEqual([['home', 'report 2'], 2])
      })

      test('a site that does not return ends in the error and an offer, after 10 s and few requests', async (context) => {
        const { site, tab, reaches, shows, events } = await visit(engine, context, build, story)
        site.fail(FILES, faults.unavailable)
        const [startedAt, countBefore] = [Date.now(), site.requests.length]
        await tab.click('to-report')
        await reaches('error')
        context.expect(Date.now() - startedAt).toBeGreaterThan(10_000)
        context.expect(site.requests.length - countBefore).toBeLessThanOrEqual(15)
        await shows(expect.stringMatching(/^Part of this page did not load.*Reload/))
        context.expect([tab.loads, await events()]).toEqual([1, ['failed down']])
      })

      test('the user presses the link again, and the route opens once', async (context) => {
        const { tab, endOutage, reaches, shows, events } = await waiting(context)
        await tab.click('to-report')
        await sleep(1200)
        await shows(WAITING)
        endOutage()
        await reaches('report 1')
        context.expect([tab.screens, await events()]).toEqual([['home', 'report 1'], ['recovered']])
      })

      test('the user goes elsewhere, and stays there when a new release comes', async (context) => {
        const { site, tab, endOutage, deploy, reaches, shows, notices } = await waiting(context)
        await tab.click('to-step2')
        await reaches('step2')
        await shows()
        deploy()
        endOutage()
        const count = site.requests.length
        await sleep(2500)
        context.expect([tab.screens, tab.loads, await notices()]).toEqual([['home', 'step2'], 1, []])
        context.expect(site.requests.slice(count)).toEqual([])
      })

      test("a form's action in the layout is sent once, and its result shows", async (context) => {
        const { site, tab, notices } = await waiting(context)
        let posts = 0
        site.onPost = (response) => (posts++, send(response, 200))
        await tab.click('like')
        await context.expect
          .poll(() => tab.evaluate(() => document.getElementById('like').textContent))
          .toBe('1 likes')
        context.expect([posts, await notices(), tab.screens]).toEqual([1, [WAITING], ['home']])
      })

      test('the first load does not wait', async (context) => {
        const arrange = (site) => site.fail(/Report|judge/, faults.unavailable)
        const { reaches, notices } = await visit(engine, context, build, story, { path: 'report', arrange })
        await reaches('error')
        await sleep(600)
        context.expect(await notices()).toEqual([])
      })
    })

    test('the twin shows its error', async (context) => {
      const { site, tab, reaches } = await visit(engine, context, 'twin')
      site.fail(FILES, faults.unavailable)
      await tab.click('to-report')
      await reaches('error')
    })

    /** A wait would have ended in the notice. */
    async function failsWithNoWait({ expect }, { site, tab, events, notices }, button) {
      site.fail(FILES, faults.unavailable)
      const countBefore = site.count(/Report|Help/)
      await tab.click(button)
      await expect.poll(events).toEqual(['failed down'])
      await sleep(600)
      expect(await notices()).toEqual([])
      expect(site.count(/Report|Help/) - countBefore).toBeLessThanOrEqual(5)
    }

    test('a part that is no navigation does not wait', async (context) =>
      failsWithNoWait(context, await visit(engine, context, 'Vite'), 'help'))

    test.for([
      [500, [WAITING]],
      [5500, []],
    ])('a part that opens by itself %i ms after a navigation shows %j', async ([ms, texts], context) => {
      const { site, tab, events, notices } = await visit(engine, context, 'Vite')
      site.fail(FILES, faults.unavailable)
      await tab.evaluate((delay) => {
        document.getElementById('to-step2').click()
        setTimeout(window.openHelp, delay)
      }, ms)
      await context.expect.poll(async () => [...(await events()), ...(await notices())]).not.toEqual([])
      context.expect(await notices()).toEqual(texts)
    })

    test('with notice: false, a navigation does not wait', async (context) =>
      failsWithNoWait(context, await visit(engine, context, 'silent'), 'to-report'))

    test("the notice has the app's own texts", async (context) => {
      const { site, tab, shows } = await visit(engine, context, 'german')
      site.isDown = true
      await tab.click('to-report')
      await shows(GERMAN.waitingMessage)
      await shows(expect.stringMatching(/^Part of this page/))
      await tab.evaluate(() => document.querySelector('[role=alert] button').click())
      await shows(expect.stringMatching(/^Nicht erreichbar\. Part of this page/))
    })
  })
})

inChromium('during an outage', (open) => {
  async function atHome(story, options) {
    const site = await builds.serve('Vite', { head: storyTag(story) })
    const page = await open(site.url, { expected: /dynamically imported/, ...options })
    await page.waitForSelector('#name')
    return { site, page }
  }

  test.each([false, true])('Back ends the wait (data mode: %s)', async (isDataMode) => {
    const { site, page } = await atHome({ isDataMode })
    await page.click('#to-step2')
    const endOutage = site.fail(FILES, faults.unavailable)
    await page.click('#to-report')
    await sees(page, WAITING)
    await page.goBack()
    await page.getByText(WAITING).waitFor({ state: 'detached', timeout: 3000 })
    endOutage()
    await sleep(1500)
    // In data mode the address had not changed yet.
    const screen = await page.getAttribute('[data-screen]', 'data-screen')
    expect([screen, await page.getByRole('alert').count()]).toEqual([isDataMode ? 'home' : 'step2', 0])
  })

  test('an app that is offline behind a service worker gets its error with no wait', async () => {
    const { site, page } = await atHome({})
    site.fail(/sw\.js/, (response) =>
      send(response, 200, 'onactivate = () => clients.claim()', { 'content-type': 'text/javascript' }),
    )
    await page.evaluate(() => void navigator.serviceWorker.register('/sw.js'))
    await page.waitForFunction(() => navigator.serviceWorker.controller)
    await page.context().setOffline(true)
    await page.click('#to-report')
    await page.waitForSelector('#retry', { timeout: 8000 })
    await sleep(600)
    expect(await page.getByRole('alert').count()).toBe(0)
  })

  test('the notice fits 320 px, has no button, and passes axe', async () => {
    const { site, page } = await atHome({}, { viewport: { width: 320, height: 480 } })
    const ownViolations = (await axeViolations(page)).length
    site.isDown = true
    await page.click('#to-report')
    await sees(page, WAITING)
    const notice = page.getByRole('alert')
    const { x, y, width, height } = await notice.boundingBox()
    expect([x > 0, x + width < 320, y + height < 480]).toEqual([true, true, true])
    expect([await notice.getByRole('button').count(), (await axeViolations(page)).length]).toEqual([
      0,
      ownViolations,
    ])
  })
})
