import { setTimeout as sleep } from 'node:timers/promises'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { engines, isInstalled } from '../support/engines.js'
import { builtApp, inChromium } from '../support/page.js'
import { AGENT, startBrowser } from '../support/remote.js'
import { faults } from '../support/site.js'
import { benchUrl, LAB, TARGET } from './lab.js'

const app = builtApp(LAB, 1)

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

for (const engine of engines) {
  describe.runIf(isInstalled(engine))(`prefetching in ${engine.name}`, () => {
    let browser
    beforeAll(async () => (browser = await startBrowser(engine)).close)

    async function openBench(props, options) {
      const site = await app.serve({ head: AGENT, isCached: false, ...options })
      const tab = browser.open(benchUrl(site, 'Prefetch', props))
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

    test.each([0, 1])(
      'the recipe fetches a chunk without running it, and it opens after %i failures',
      async (failures) => {
        const { site, tab } = await openBench({ on: 'idle', isFetchOnly: true }, { isCached: true })
        site.fail(TARGET, faults.unavailable, failures)
        await tab.click('mount')
        await expect.poll(() => site.count(TARGET)).toBe(1)
        await sleep(300)
        expect(await tab.evaluate(() => !!window.hasTargetRun)).toBe(false)
        await tab.click('open')
        await expect.poll(() => tab.evaluate(() => !!document.getElementById('target'))).toBe(true)
        expect([tab.loads, site.count(TARGET) > 1]).toEqual([1, failures > 0])
      },
    )
  })
}
