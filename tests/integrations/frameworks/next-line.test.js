/** `withBelay`, and no other edit, on real production builds of Next.js. */
import { setTimeout as sleep } from 'node:timers/promises'
import { beforeAll, describe, expect, test } from 'vitest'
import { NEXT_BUDGET, nextLineSize } from '../../../bench/next-size.js'
import { chromium } from '../../support/engines.js'
import { inEveryEngine } from '../../support/remote-suite.js'
import { faults, startSite } from '../../support/site.js'
import {
  aroundSentry,
  EXPORTED,
  fileWith,
  HOST_PAGE,
  NEXT_ALONE,
  NEXT_FAULTS,
  NEXT_LINE,
  ON_LOWEST,
  ON_WEBPACK,
  openApp,
  WITH_EVERYTHING,
} from './nextLine.js'
import { buildRelease, serveRelease } from './stacks.js'

/** A build takes time, so only these have a second release. */
const DEPLOYED = [NEXT_LINE, ON_WEBPACK]
const OTHERS = [ON_WEBPACK, ON_LOWEST, EXPORTED, WITH_EVERYTHING]

const targets = new Map()

/** A site that serves as a second origin, and the build whose `assetPrefix` names it. */
let assetHost, withAssetHost

beforeAll(async () => {
  assetHost = await startSite('')
  withAssetHost = aroundSentry(assetHost.url)
  const servers = [{ stop: assetHost.close }]
  const serve = async (stack, release) => {
    const server = await serveRelease(stack, (await buildRelease(stack, release)).root)
    servers.push(server)
    return server.target
  }
  for (const stack of [NEXT_ALONE, NEXT_LINE, withAssetHost, ...OTHERS]) {
    const releases = DEPLOYED.includes(stack) ? [1, 2] : [1]
    targets.set(stack, await Promise.all(releases.map((release) => serve(stack, release))))
  }
  assetHost.deploy(targets.get(withAssetHost)[0])
  return () => Promise.all(servers.map(({ stop }) => stop()))
})

const RELOAD_OFFER = /^Part of this page did not load.*ReloadDismiss$/

/** A static export has a page's data in text files. */
const DATA = { test: (path, file) => /x-component|plain/.test(file?.headers['content-type']) }

function typeInChat() {
  document.getElementById('chat').focus()
  document.execCommand('insertText', false, 'Ada')
}

const press = (tab, label) =>
  tab.evaluate((text) => {
    const buttons = [...document.querySelectorAll('button')]
    setTimeout(() => buttons.find(({ textContent }) => textContent === text).click())
  }, label)

const eventsIn = (tab) =>
  tab.evaluate(() => (globalThis[Symbol.for('belay')].events ?? []).map(({ type, reason }) => reason ?? type))

inEveryEngine((engine) => {
  const isChromium = engine.name === chromium.name

  async function open({ onTestFinished }, stack, options) {
    const app = await openApp(engine.browser, stack, targets.get(stack), options)
    onTestFinished(app.close)
    return app
  }

  describe.concurrent('the main faults', () => {
    for (const stack of isChromium ? [NEXT_LINE, ...OTHERS] : [NEXT_LINE])
      describe(stack.name, () => {
        for (const { name, play, needsDeploy, needsServer } of NEXT_FAULTS)
          if ((!needsDeploy || DEPLOYED.includes(stack)) && (!needsServer || stack.server))
            test(name, async (context) =>
              context.expect(play(await open(context, stack))).resolves.toBeUndefined(),
            )
      })
  })

  describe.runIf(isChromium).concurrent('their kin', () => {
    test('Next.js alone loses the app to the same 503s', async (context) => {
      const { tab, reaches, pressDuring } = await open(context, NEXT_ALONE)
      await pressDuring(2000, /./, 'report')
      await reaches('host page')
      context.expect(tab.loads).toBe(2)
    })

    test("a healthy visit makes its twin's requests, apart from the names of the files", async (context) => {
      async function requestsOf(stack) {
        const { site, tab, reaches } = await open(context, stack)
        await tab.click('dynamic')
        await reaches('chart 1')
        await tab.click('report')
        await reaches('report 1')
        await sleep(1000)
        return site.requests.map((path) => path.replace(/.*_next\/static.*\./, '')).sort()
      }
      const [twin, line] = await Promise.all([NEXT_ALONE, NEXT_LINE].map(requestsOf))
      context.expect(line).toEqual(twin)
    })

    for (const stack of DEPLOYED)
      describe(stack.name, () => {
        test('a chunk of React.lazy is out for 2 s, and typing does not end that wait', async (context) => {
          const { tab, says, reaches, pressDuring } = await open(context, stack)
          const outage = pressDuring(3000, fileWith('The chart'), 'lazy')
          await says(/Trying again/)
          await tab.evaluate(typeInChat)
          await outage
          await reaches('chart 1')
          context.expect([tab.loads, await eventsIn(tab)]).toEqual([1, ['recovered']])
        })

        test('a user who has typed is offered the reload for a chunk that a deploy has removed', async (context) => {
          const { tab, deploy, says, reaches } = await open(context, stack)
          await tab.evaluate(typeInChat)
          deploy()
          await tab.click('charts')
          await says(/^A new version is ready/)
          await sleep(1500)
          context.expect([tab.loads, await eventsIn(tab)]).toEqual([1, ['input']])
          await press(tab, 'Reload')
          await reaches('chart 2')
        })

        test('an ErrorFallback in an error file offers a held reload, in place of the notice', async (context) => {
          const { site, tab, reaches, notices } = await open(context, stack)
          await tab.evaluate(typeInChat)
          const restore = site.fail(fileWith('The report'), faults.notFound)
          await tab.click('shop')
          await reaches('error')
          await sleep(1000)
          const buttons = await tab.evaluate(() => document.querySelector('[data-screen=error]').textContent)
          context
            .expect([buttons, await notices(), tab.loads])
            .toEqual(['Part of this page did not load.Reload', '', 1])
          const other = await tab.evaluate(() => document.querySelector('#other button').textContent)
          context.expect(other).toBe('Try again')
          restore()
          await press(tab, 'Reload')
          await reaches('report 1')
        })

        test('a script of the first page that came late is not taken for a new release', async (context) => {
          // webpack takes over the tag of a script that is still on its way, and removes it once that has run.
          const arrange = (site) => site.fail(fileWith('useLinkStatus'), faults.slow(1500), 1)
          const { site, tab, says, notices } = await open(context, stack, { arrange })
          await tab.evaluate(typeInChat)
          site.fail(fileWith('The report'), faults.notFound)
          await tab.click('report')
          await says(/Reload/)
          context
            .expect([await notices(), site.unmetFaults()])
            .toEqual([expect.stringMatching(RELOAD_OFFER), []])
        })

        test('a judge that was out once can still be fetched later', async (context) => {
          const { site, tab, deploy, reaches } = await open(context, stack)
          site.fail(fileWith('belay:reloads'), faults.notFoundForEver, 1)
          deploy()
          await tab.click('charts')
          await reaches('chart 2')
          context.expect([tab.loads, site.unmetFaults()]).toEqual([2, []])
        })
      })

    test('a site that does not return leaves the app working, and Reload then opens the route', async (context) => {
      const { site, tab, says, reaches } = await open(context, NEXT_LINE)
      const endOutage = site.fail(/./, HOST_PAGE)
      await tab.click('report')
      await says(/Trying again/)
      await tab.click('report')
      await says(RELOAD_OFFER)
      await sleep(2500)
      context.expect(site.count(/^\/report$/)).toBeLessThanOrEqual(20)
      // A navigation that was still pending would keep this waiting.
      site.onPost = (response) => faults.unavailable(response)
      await tab.click('like')
      await context.expect
        .poll(() => tab.evaluate(() => document.getElementById('like').textContent))
        .toBe('refused')
      await press(tab, 'Reload')
      await says(/^The server cannot be reached\. Part/)
      context.expect([tab.screens, tab.loads]).toEqual([['home'], 1])
      endOutage()
      await press(tab, 'Reload')
      await reaches('report 1')
    })

    test.for([NEXT_ALONE, NEXT_LINE, EXPORTED])(
      '$name loads the address with no wait if only its data is out',
      async (stack, context) => {
        const { site, tab, reaches } = await open(context, stack)
        site.fail(DATA, HOST_PAGE)
        // A host of static exports finds each page's own file.
        if (stack === EXPORTED) site.fail(/^\/report$/, faults.redirect('/report.html'))
        await tab.click('report')
        await reaches('report 1')
        context.expect([tab.screens, tab.loads, site.unmetFaults()]).toEqual([['home', 'report 1'], 2, []])
      },
    )

    test('if only the data is out, text in the layout makes the navigation wait all the same', async (context) => {
      const { site, tab, says, reaches } = await open(context, NEXT_LINE)
      await tab.evaluate(typeInChat)
      const endOutage = site.fail(DATA, HOST_PAGE)
      await tab.click('report')
      await says(/Trying again/)
      endOutage()
      await reaches('report 1')
      const chat = await tab.evaluate(() => document.getElementById('chat').value)
      context.expect([chat, tab.loads]).toEqual(['Ada', 1])
    })

    test('a refresh whose data is out leaves the page as it is', async (context) => {
      const { site, tab, says } = await open(context, NEXT_LINE)
      site.fail(DATA, HOST_PAGE)
      await tab.evaluate(() => window.next.router.refresh())
      await says(RELOAD_OFFER)
      context.expect([tab.screens, tab.loads]).toEqual([['home'], 1])
    })

    test('typing ends the navigation, the text stays, and the link works afterwards', async (context) => {
      const { site, tab, says, reaches, notices } = await open(context, NEXT_LINE)
      const endOutage = site.fail(/./, HOST_PAGE)
      await tab.click('report')
      await says(/Trying again/)
      await tab.evaluate(typeInChat)
      await context.expect.poll(notices, { timeout: 3000 }).toMatch(RELOAD_OFFER)
      endOutage()
      await sleep(3000)
      context.expect(tab.screens).toEqual(['home'])
      await tab.click('report')
      await reaches('report 1')
      const chat = await tab.evaluate(() => document.getElementById('chat').value)
      context.expect([chat, tab.loads, await notices()]).toEqual(['Ada', 1, ''])
    })

    test('a page that shows its loading file fills in by itself after a long outage', async (context) => {
      const { site, tab, says, reaches, notices } = await open(context, NEXT_LINE)
      const endOutage = site.fail(/./, HOST_PAGE)
      await tab.click('stream')
      await reaches('skeleton')
      await says(RELOAD_OFFER)
      endOutage()
      await reaches('stream')
      context.expect([tab.loads, await notices()]).toEqual([1, ''])
    })

    test('a page that the user has left during an outage opens when they come back', async (context) => {
      const { site, tab, says, reaches } = await open(context, NEXT_LINE)
      const endOutage = site.fail(/./, HOST_PAGE)
      await tab.click('stream')
      await says(/Trying again/)
      await tab.click('about')
      await reaches('about')
      await sleep(1500)
      endOutage()
      await tab.click('stream')
      await reaches('stream')
      context.expect(tab.loads).toBe(1)
    })

    test('a site that returns with a new release is loaded once', async (context) => {
      const { site, tab, says, deploy, reaches } = await open(context, NEXT_LINE)
      const endOutage = site.fail(/./, HOST_PAGE)
      await tab.click('report')
      await says(/Trying again/)
      deploy()
      endOutage()
      await reaches('report 2')
      context.expect([tab.screens, tab.loads]).toEqual([['home', 'report 2'], 2])
    })

    test('a prefetch is not retried', async (context) => {
      async function requestsOf(stack) {
        const { site, tab, notices } = await open(context, stack)
        site.fail(/teaser/, HOST_PAGE)
        await tab.click('teaser')
        await sleep(4000)
        return [site.count(/teaser/), await notices()]
      }
      const [twin, line] = await Promise.all([NEXT_ALONE, NEXT_LINE].map(requestsOf))
      context.expect([line, twin[0] > 0]).toEqual([twin, true])
    })

    test.for(['notFound', 'unavailable'])(
      'a chunk that only a prefetch wants brings no notice and no reload (%s)',
      async (fault, context) => {
        const { site, tab, notices } = await open(context, NEXT_LINE)
        site.fail(fileWith('The report'), faults[fault])
        await tab.click('teaser')
        await sleep(4000)
        context
          .expect([site.unmetFaults(), await notices(), tab.loads, await eventsIn(tab)])
          .toEqual([[], '', 1, []])
      },
    )

    test('a chunk is retried under a CSP that wants a nonce', async (context) => {
      function arrange(site) {
        const policy = "script-src 'nonce-r4nd0m' 'strict-dynamic' 'unsafe-eval'"
        site.moreHead = () => `<meta http-equiv="content-security-policy" content="${policy}">`
        site.rewrite = (html) => html.replace(/<(script|link)/g, '<$1 nonce="r4nd0m"')
      }
      const { tab, reaches, pressDuring } = await open(context, NEXT_LINE, { arrange })
      await pressDuring(2000, fileWith('The report'), 'report')
      await reaches('report 1')
      context.expect(tab.loads).toBe(1)
    })

    test("under basePath, the notice has the app's text, and its Reload lands on the route", async (context) => {
      const { site, tab, says, reaches } = await open(context, WITH_EVERYTHING)
      const endOutage = site.fail(/./, HOST_PAGE)
      await tab.click('report')
      await says(/^Trying again, in our own words$/)
      await tab.evaluate(typeInChat)
      await says(RELOAD_OFFER)
      endOutage()
      await press(tab, 'Reload')
      await reaches('report 1')
      context.expect(await tab.evaluate(() => location.pathname)).toBe('/base/report/')
    })

    test("around Sentry's wrapper, a navigation waits for an asset host on another origin", async (context) => {
      const { tab, says, reaches } = await open(context, withAssetHost)
      const endOutage = assetHost.fail(/./, faults.unavailable)
      await tab.click('report')
      await says(/Trying again/)
      endOutage()
      await reaches('report 1')
      context.expect([tab.screens, tab.loads]).toEqual([['home', 'report 1'], 1])
    })

    test('with useOffline, Belay leaves a network error to Next.js', async (context) => {
      const { tab, reaches, pressDuring } = await open(context, WITH_EVERYTHING)
      await pressDuring(2500, /./, 'report', faults.dropped)
      await reaches('report 1')
      context.expect([tab.loads, await eventsIn(tab)]).toEqual([1, []])
    })

    test.for([
      ['dynamic', 4000],
      ['report', 1000],
    ])('in the Pages Router, the chunk behind #%s may be out for %i ms', async ([id, ms], context) => {
      const { tab, reaches, pressDuring } = await open(context, NEXT_LINE, { path: 'classic' })
      await pressDuring(ms, fileWith('The chart'), id)
      await reaches('chart 1')
      context.expect(tab.loads).toBe(1)
    })
  })
})

test('the one line adds no more to the first scripts than its ceiling', async () => {
  const script = await nextLineSize()
  expect(script).toBeLessThanOrEqual(NEXT_BUDGET.ceiling)
})
