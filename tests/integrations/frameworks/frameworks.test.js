import { createHash } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { EntryGuard, entryGuardScript } from '@belay/react/entry-guard'
import { inChromium } from '../../support/page.js'
import { inEveryEngine } from '../../support/remote-suite.js'
import { AGENT } from '../../support/remote.js'
import { faults, startSite } from '../../support/site.js'
import { buildRelease, serveRelease, stackNamed, stacks } from './stacks.js'

const PAGE = /^\/$/

/** For each stack: what serves its two releases, the scripts of its first page, and those of its report. */
const running = new Map()

/** The scripts that the page's HTML names. An old browser's polyfills are never asked for. */
async function firstScriptsOf(site) {
  const html = (await (await fetch(site.url)).text()).replace(/<script[^>]*nomodule[^>]*>/gi, '')
  const paths = [...html.matchAll(/(?:src|href|component-url)="?(\/[^"\s>]+\.js)/g)].map(([, path]) => path)
  return [...new Set(paths)]
}

beforeAll(async () => {
  const servers = []
  for (const stack of stacks) {
    const builds = await Promise.all([1, 2].map((release) => buildRelease(stack, release)))
    const pair = await Promise.all(builds.map(({ root }) => serveRelease(stack, root)))
    servers.push(...pair)
    const site = await startSite(pair[0].target)
    running.set(stack, {
      targets: pair.map(({ target }) => target),
      firstScripts: await firstScriptsOf(site),
      log: builds[0].log,
    })
    site.close()
  }
  return () => Promise.all(servers.map(({ stop }) => stop()))
})

const exactly = (path) => new RegExp(`^${path.replace(/\W/g, '\\$&')}$`)

/** Makes the report's script fail. Its name says nothing on some stacks, so it is known by its text. */
const failReport = (site, fault, times) =>
  site.fail(
    { test: (path, file) => path.endsWith('.js') && `${file?.body}`.includes('The report') },
    fault,
    times,
  )

test.each(stacks.filter(({ hasPlugin }) => hasPlugin))(
  'the build of $name says what is protected',
  (stack) => {
    const [, retried, surviving] = /(\d+) imports? \w+ retried; (\d+) of them/.exec(running.get(stack).log)
    // The other apps use Belay's own `lazy`, or have one route that is split.
    const least = stack.app === 'react-router' ? 5 : Number(!!stack.hasRoutes)
    expect([retried >= Math.max(1, surviving), surviving >= least]).toEqual([true, true])
  },
)

/** `visit` opens a tab on a site of its own, and waits for the home page. */
const scenarioOn = (engine, stack) => (title, play) =>
  test(title, async ({ expect, onTestFinished }) => {
    const { targets, firstScripts } = running.get(stack)
    async function visit(arrange) {
      const site = await startSite(targets[0], { head: AGENT })
      arrange?.(site)
      const tab = engine.browser.open(site.url)
      const close = () => [tab.close(), site.close()]
      onTestFinished(close)
      const sees = (screen) =>
        expect.poll(() => tab.screens.at(-1), { message: `${title}: ${site.unmetFaults()}` }).toBe(screen)
      await sees('home')
      async function ends(screens, loads) {
        await sees(screens.at(-1))
        await sleep(800)
        expect({ screens: tab.screens, loads: tab.loads, unmet: site.unmetFaults() }).toEqual({
          screens,
          loads,
          unmet: [],
        })
      }
      return { site, tab, sees, ends, close, deploy: () => site.deploy(targets[1]) }
    }
    await play({ visit, expect, firstScripts })
  })

inEveryEngine((engine) => {
  for (const stack of stacks) {
    describe.concurrent(stack.name, () => {
      const scenario = scenarioOn(engine, stack)

      scenario("a healthy run, beside a third party's script that is blocked", async ({ visit, expect }) => {
        const { site, tab, ends } = await visit((blocked) => {
          blocked.moreHead = () => '<script async src="http://127.0.0.1:9/tag.js"></script>'
        })
        await sleep(2500)
        await tab.click('open')
        await ends(['home', 'report 1'], 1)
        expect(site.count(PAGE)).toBe(1)
        expect(await tab.evaluate(() => getComputedStyle(document.querySelector('.report')).color)).toBe(
          'rgb(1, 2, 3)',
        )
      })

      scenario('one 503 on a chunk costs no reload', async ({ visit, expect }) => {
        const { site, tab, ends } = await visit()
        failReport(site, faults.unavailable, 1)
        await tab.click('open')
        await ends(['home', 'report 1'], 1)
        expect(site.count(PAGE)).toBe(1)
      })

      scenario('in an outage the app stays, and a retry works', async ({ visit }) => {
        const { site, tab, sees, ends } = await visit()
        await sleep(500)
        site.isDown = true
        await tab.click('open')
        await sees('error')
        site.isDown = false
        await tab.click('retry')
        await ends(['home', 'error', 'report 1'], 1)
      })

      scenario('after a deploy, one reload lands where the user was going', async ({ visit, expect }) => {
        const { tab, ends, deploy } = await visit()
        await sleep(500)
        deploy()
        await tab.click('open')
        await ends(['home', 'report 2'], 2)
        if (stack.hasRoutes)
          expect(await tab.evaluate(() => location.pathname + location.search)).toBe('/report?year=2030')
      })

      scenario('a chunk that is gone for good ends in the error boundary', async ({ visit }) => {
        const { site, tab, ends } = await visit()
        failReport(site, faults.notFound)
        await tab.click('open')
        await ends(['home', 'error'], stack.hasRoutes ? 1 : 2)
      })

      scenario('useRelease sees a release that changes only the report', async ({ visit, expect }) => {
        const { site, tab, deploy } = await visit()
        const check = () =>
          tab.evaluate(
            () => (dispatchEvent(new Event('online')), document.querySelector('main').dataset.outdated),
          )
        await check()
        await sleep(3500)
        expect(await check()).toBe('false')
        deploy()
        await expect.poll(check, { interval: 500 }).toBe('true')
        if (stack.hasPlugin) expect(site.count(PAGE)).toBe(1)
      })

      if (!stack.hasRoutes) return

      scenario('a navigation outlasts an outage of 4 s', async ({ visit }) => {
        const { site, tab, ends } = await visit()
        await sleep(500)
        // A loader's data is the app's own to retry.
        const endOutage = site.fail(/\.(js|css)$/, faults.dropped)
        await tab.click('open')
        await sleep(4000).then(endOutage)
        await ends(['home', 'report 1'], 1)
      })

      scenario('a prefetch never reloads, and typed text does not hold a navigation', async ({ visit }) => {
        const { site, tab, ends, deploy } = await visit()
        await sleep(500)
        deploy()
        const before = site.requests.length
        await tab.evaluate(() => {
          const note = document.querySelector('textarea')
          note.value = 'Dear Ada'
          note.dispatchEvent(new Event('input', { bubbles: true }))
          document.getElementById('open').dispatchEvent(new FocusEvent('focusin', { bubbles: true }))
        })
        await sleep(2500)
        await ends(['home'], 1)
        expect(site.requests.slice(before).join()).toMatch(/report.*\.js/)
        await tab.click('open')
        await ends(['home', 'report 2'], 2)
      })

      scenario('an abandoned navigation never reloads', async ({ visit }) => {
        const { site, tab, ends, deploy } = await visit()
        await sleep(500)
        deploy()
        site.fail(/report.*\.js/, faults.late(1000, faults.notFound))
        await tab.evaluate(() => {
          document.getElementById('open').click()
          setTimeout(() => document.getElementById('home').click(), 150)
        })
        await sleep(4000)
        await ends(['home'], 1)
      })

      if (stack.app === 'react-router')
        scenario('a client loader that is gone for good ends in the error boundary', async ({ visit }) => {
          const { site, tab, ends } = await visit()
          site.fail(/settings.*\.js/, faults.notFound)
          await tab.click('settings')
          await ends(['home', 'error'], 1)
        })

      scenario('unsaved work holds the reload', async ({ visit }) => {
        const { tab, ends, deploy } = await visit()
        await tab.click('dirty')
        await sleep(500)
        deploy()
        await tab.click('open')
        await ends(['home', 'error'], 1)
      })
    })
  }

  // All frames share one history, and Firefox can crash if these reload while the scenarios above navigate.
  // So the outer suite is not concurrent, which makes it wait for those.
  describe('one 503 on any script of the first page is survived', () => {
    describe.concurrent('on', () => {
      for (const stack of stacks.filter(({ hasNoGuard }) => !hasNoGuard))
        scenarioOn(engine, stack)(stack.name, async ({ visit, expect, firstScripts }) => {
          expect(firstScripts).not.toEqual([])
          for (const script of firstScripts) {
            const { site, tab, close } = await visit((failing) =>
              failing.fail(exactly(script), faults.unavailable, 1),
            )
            expect([script, tab.loads <= 2, site.unmetFaults()]).toEqual([script, true, []])
            close()
          }
        })
    })
  })
})

inChromium('the entry guard under a strict CSP', (open) => {
  const guard = entryGuardScript()
  const hash = createHash('sha256').update(guard).digest('base64')
  const policy = `default-src 'self'; script-src 'nonce-r4nd0m' 'strict-dynamic' 'sha256-${hash}'; style-src 'self'`

  /** One 503 would not do, because Chromium asks again after a failed preload. */
  function failUntilReload(site, scripts) {
    const restores = scripts.map((script) => site.fail(exactly(script), faults.unavailable))
    site.onRequest = (path) => {
      if (PAGE.test(path) && site.count(PAGE) === 1) restores.forEach((restore) => restore())
    }
  }

  test.each([
    ['runs by its nonce', 'r4nd0m', 2],
    ['is refused without one', undefined, 1],
  ])('<EntryGuard> %s', async (_, nonce, loads) => {
    const { targets, firstScripts } = running.get(stackNamed('React Router 8'))
    const site = await startSite(targets[0], {
      head: `<meta http-equiv="content-security-policy" content="script-src 'self' 'nonce-r4nd0m'">`,
    })
    onTestFinished(site.close)
    site.rewrite = (html) =>
      html
        .replace(`<script>${guard}</script>`, '<!--guard-->')
        .replaceAll('<script', '<script nonce="r4nd0m"')
        .replace('<!--guard-->', () => renderToStaticMarkup(createElement(EntryGuard, { nonce })))
    failUntilReload(site, firstScripts)
    const page = await open(site.url, { expected: /dynamically imported|Content Security Policy/ })
    await (nonce ? page.waitForSelector('[data-screen=home]') : sleep(3000))
    expect([page.loads, await page.locator('[data-screen=home]').count()]).toEqual([loads, loads - 1])
  })

  test.each(stacks.filter(({ hasNoGuard }) => !hasNoGuard))('runs by its hash on $name', async (stack) => {
    const { targets, firstScripts } = running.get(stack)
    const site = await startSite(targets[0], {
      head: `<meta http-equiv="content-security-policy" content="${policy}">`,
    })
    onTestFinished(site.close)
    // The framework's own tags get the nonce, as a server would give it.
    site.rewrite = (html) =>
      html
        .replace(/<(script|link)/g, '<$1 nonce="r4nd0m"')
        .replace(` nonce="r4nd0m">${guard.slice(0, 20)}`, `>${guard.slice(0, 20)}`)
    failUntilReload(site, firstScripts)
    const page = await open(site.url, { expected: /dynamically imported|preload/ })
    await page.waitForSelector('[data-screen=home]')
    expect(page.loads).toBe(2)
  })
})
