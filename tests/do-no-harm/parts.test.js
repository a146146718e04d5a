/** The one line's `lazy` beside React's, on the same steps. */
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { createElement as h } from 'react'
import { renderToString } from 'react-dom/server'
import { describe, expect, onTestFinished, test } from 'vitest'
import { engines } from '../support/engines.js'
import { inEveryEngine } from '../support/remote-suite.js'
import { AGENT } from '../support/remote.js'
import { faults, startSite } from '../support/site.js'
import { Frame } from './parts-app/Frame.js'
import Part from './parts-app/Part.js'
import { builtTwins, ON_WEBPACK } from './twins.js'

const APP = join(import.meta.dirname, 'parts-app')
const BUILDS = { Vite: builtTwins(APP), webpack: builtTwins(APP, { bundlers: ON_WEBPACK }) }

const PART = /Part.*js$/
const A_PART = expect.stringMatching(/^part /)

const FROM_SERVER = {
  hydrated: renderToString(h(Frame, null, h(Part))),
  movingOn: renderToString(h(Frame, null, h(Part))),
}

const ends = (tab, screen) => expect.poll(() => tab.screens.at(-1)).toEqual(screen)
const textOf = (tab) => tab.evaluate(() => document.body.textContent)
const eventsOf = (tab) => tab.evaluate(() => window[Symbol.for('belay')].events?.map(({ type }) => type))

inEveryEngine((engine) => {
  function open(site, story) {
    site.rewrite = (html) => html.replace(/<div id="?root"?>/, `$&${FROM_SERVER[story] ?? ''}`)
    const tab = engine.browser.open(`${site.url}?${story}`)
    onTestFinished(tab.close)
    return tab
  }

  describe.each(Object.keys(BUILDS))('on %s', (bundler) => {
    const twins = BUILDS[bundler]
    const onBoth = (play) => twins.onBoth({ head: AGENT }, play)

    async function lineSite() {
      const site = await startSite(twins.releases.line[0], { head: AGENT })
      onTestFinished(site.close)
      return site
    }

    test('a slower import that the loader has started arrives too', async () => {
      const words = await onBoth(async (site) => {
        site.fail(/words/, faults.slow(500))
        const tab = open(site, 'sideImport')
        await ends(tab, A_PART)
        return tab.evaluate(() => window.loadWords())
      })
      expect(words).toEqual({ line: 'words', twin: 'words' })
    })

    test('that import keeps its tries after the part has arrived', async () => {
      const site = await lineSite()
      site.fail(/words/, faults.late(500, faults.unavailable), 1)
      const tab = open(site, 'sideImport')
      await ends(tab, A_PART)
      expect(await tab.evaluate(() => window.loadWords())).toBe('words')
    })

    test('a loader that keeps its promise still gives the part after a download', async () => {
      await onBoth((site) => ends(open(site, 'downloadedFirst'), A_PART))
    })

    // React's own never finishes where an import takes a task, as in Vite.
    test.runIf(bundler === 'webpack')('a lazy that is made in a render shows after a few calls', async () => {
      const { line, twin } = await onBoth(async (site) => {
        const tab = open(site, 'madeInRender')
        await ends(tab, A_PART)
        return tab.evaluate(() => window.calls)
      })
      expect(line).toBeLessThanOrEqual(twin + 2)
    })

    test('a loader that answers at once needs no Suspense', async () => {
      await onBoth((site) => ends(open(site, 'atOnce'), 'at once'))
    })

    test("a part has the server's id, and keeps the server's element", async () => {
      const { line, twin } = await onBoth(async (site) => {
        const tab = open(site, 'hydrated')
        await ends(tab, A_PART)
        const propsOf = () =>
          Object.entries(document.querySelector('p')).find(([key]) => /Props/.test(key))?.[1]
        await expect.poll(() => tab.evaluate(propsOf)).toBeTruthy()
        return tab.evaluate(propsOf)
      })
      expect(line).toEqual(twin)
      expect(FROM_SERVER.hydrated).toContain(twin['data-screen'])
    })

    test.each([
      ['a module that throws as it runs', 'unfinished'],
      ['a module with no default export', 'nameless'],
      ['a loader that gives nothing', 'empty'],
    ])("%s gives React's error, also after Try again", async (_, story) => {
      const { line, twin } = await onBoth(async (site) => {
        const tab = open(site, story)
        await ends(tab, 'error')
        const first = await textOf(tab)
        await tab.click('retry')
        await expect.poll(() => tab.evaluate(() => !!document.querySelector('[data-screen]'))).toBe(true)
        // The minifier names the variables that WebKit and Firefox quote.
        const texts = [first, await textOf(tab)].map((text) => text.replace(/\b\w{1,2}\b/g, ''))
        return { texts, screens: tab.screens, loads: tab.loads }
      })
      expect(line).toEqual(twin)
    })

    test('a chunk that fails in hydration gives the boundary, with no click', async () => {
      const { line } = await onBoth(async (site) => {
        site.fail(PART, faults.unavailable)
        const tab = open(site, 'hydrated')
        await ends(tab, 'error')
        await sleep(700)
        return textOf(tab)
      })
      expect(line).not.toContain('Dismiss')
    })

    test('a chunk that fails in hydration does not hold a transition back', async () => {
      await onBoth(async (site) => {
        site.fail(PART, faults.unavailable)
        const tab = open(site, 'movingOn')
        await expect.poll(() => site.count(PART)).toBeGreaterThan(0)
        await expect.poll(() => tab.evaluate(() => !!window.moveOn)).toBe(true)
        await tab.evaluate(() => window.moveOn())
        await ends(tab, 'moved on')
      })
    })

    test("the second function of an import's then is called only after the last try", async () => {
      for (const [times, screen] of [
        [1, 'ok'],
        [Infinity, 'fail'],
      ]) {
        const site = await lineSite()
        site.fail(/words/, faults.unavailable, times)
        const tab = open(site, 'handled')
        await expect.poll(() => tab.screens).toEqual([screen])
      }
    })

    test('a loader that catches its failure and imports again ends with the event recovered', async () => {
      const site = await lineSite()
      site.fail(PART, faults.unavailable, 3)
      const tab = open(site, 'importingAgain')
      await ends(tab, A_PART)
      expect((await eventsOf(tab)).at(-1)).toBe('recovered')
    })

    test("a route under the router's instrumentations survives a 503", async () => {
      const site = await lineSite()
      site.fail(PART, faults.unavailable, 1)
      const tab = open(site, 'instrumented')
      await ends(tab, 'home')
      await tab.evaluate(() => window.router.navigate('/part'))
      await ends(tab, A_PART)
    })

    test.runIf(bundler === 'Vite')('that route opens at the next visit after an outage', async () => {
      const site = await lineSite()
      const restore = site.fail(PART, faults.unavailable)
      const tab = open(site, 'instrumented')
      await ends(tab, 'home')
      await tab.evaluate(() => window.router.navigate('/part'))
      await ends(tab, 'error')
      restore()
      await tab.evaluate(() => window.router.navigate('/part'))
      await ends(tab, A_PART)
      expect(tab.loads).toBe(1)
    })
  })
}, engines)
