import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, onTestFinished, test } from 'vitest'
import { withPlugin } from '../support/bundlers.js'
import { builtApp, inChromium } from '../support/page.js'
import { inEveryEngine } from '../support/remote-suite.js'
import { AGENT } from '../support/remote.js'
import { faults } from '../support/site.js'
import { benchUrl, LAB, TARGET } from './lab.js'

const app = builtApp(LAB, 1)
const appWithPlugin = builtApp(LAB, 1, withPlugin(8))

/** Gives a fetch that should not happen the time to. */
const fetchesOf = (site) => sleep(300).then(() => site.count(TARGET))

async function expectOneFetch(site, trigger) {
  expect(await fetchesOf(site)).toBe(0)
  await trigger()
  await expect.poll(() => site.count(TARGET)).toBe(1)
  await trigger()
  expect(await fetchesOf(site)).toBe(1)
}

inChromium('prefetching on intent', (open) => {
  test.each(['hover', 'focus', 'tap'])('a real %s fetches the chunk once', async (gesture) => {
    const site = await app.serve({ isCached: false })
    const page = await open(benchUrl(site, 'Prefetch'), { hasTouch: true })
    await expectOneFetch(site, () => page[gesture]('#link'))
  })

  test('its listeners go on unmount', async () => {
    const page = await open(benchUrl(await app.serve(), 'Prefetch'))
    await page.waitForSelector('#link')
    const session = await page.context().newCDPSession(page)
    const { result } = await session.send('Runtime.evaluate', {
      expression: 'document.getElementById("link")',
    })
    const listeners = async () =>
      (await session.send('DOMDebugger.getEventListeners', { objectId: result.objectId })).listeners
    expect(await listeners()).not.toEqual([])
    await page.click('#mount')
    expect(await listeners()).toEqual([])
  })
})

inEveryEngine((engine) => {
  describe('prefetching', () => {
    async function openBench(props, options, built = app) {
      const site = await built.serve({ head: AGENT, isCached: false, ...options })
      const tab = engine.browser.open(benchUrl(site, 'Prefetch', props))
      onTestFinished(tab.close)
      await expect.poll(() => tab.screens).toEqual(['ready'])
      return { site, tab }
    }

    test('visibility fetches the chunk once', async () => {
      const { site, tab } = await openBench({ on: 'visible' })
      await expectOneFetch(site, () => tab.evaluate(() => document.getElementById('link').scrollIntoView()))
    })

    test('idleness fetches the chunk once', async () => {
      const { site, tab } = await openBench({ on: 'idle' })
      await expectOneFetch(site, () => tab.click('mount'))
    })

    test('an unmount ends the wait for idleness', async () => {
      const { site, tab } = await openBench({ on: 'idle' })
      await tab.evaluate(async () => {
        document.getElementById('mount').click()
        await Promise.resolve()
        if (!document.getElementById('link')) throw new Error('The link did not mount.')
        document.getElementById('mount').click()
      })
      expect(await fetchesOf(site)).toBe(0)
    })

    const hasRun = (tab) => tab.evaluate(() => !!window.hasTargetRun)

    test.each([0, 1])(
      'with the plugin, run: false fetches a chunk and does not run it, after %i failures',
      async (failures) => {
        const { site, tab } = await openBench(
          { on: 'idle', isFetchOnly: true },
          { isCached: true },
          appWithPlugin,
        )
        if (failures) site.fail(TARGET, faults.unavailable, failures)
        await tab.click('mount')
        await expect.poll(() => site.count(TARGET)).toBe(1 + failures)
        await sleep(300)
        expect(await hasRun(tab)).toBe(false)
        await tab.click('open')
        await expect.poll(() => tab.evaluate(() => !!document.getElementById('target'))).toBe(true)
        expect([tab.loads, site.count(TARGET)]).toEqual([1, 1 + failures])
      },
    )

    test('without it, the module is loaded and run', async () => {
      const { tab } = await openBench({ on: 'idle', isFetchOnly: true })
      await tab.click('mount')
      await expect.poll(() => hasRun(tab)).toBe(true)
    })
  })
})
