import { expect, onTestFinished, test } from 'vitest'
import { join } from 'node:path'
import { launchChromium, launchWithBackForwardCache, mayBeKept } from '../support/chromium.js'
import { builtApp, inChromium } from '../support/page.js'
import { faults } from '../support/site.js'

inChromium('a draft in localStorage', () => {
  const app = builtApp(join(import.meta.dirname, 'list-app'), 1)

  test('is one list in two tabs, and clearDrafts() in one reaches both', async () => {
    const site = await app.serve()
    const browser = await launchChromium()
    onTestFinished(() => browser.close())
    const context = await browser.newContext()
    const tabs = { a: await context.newPage(), b: await context.newPage() }
    const shown = () => Promise.all(Object.values(tabs).map((tab) => tab.textContent('output')))
    for (const [name, tab] of Object.entries(tabs)) await tab.goto(`${site.url}#${name}`)

    let list = ''
    for (const name of 'abba') {
      await tabs[name].click('text=Add')
      list += name
      await expect.poll(shown).toEqual([list, list])
    }
    await tabs.b.click('text=Log out')
    await expect.poll(shown).toEqual(['', ''])
    await tabs.a.reload()
    expect([
      await shown(),
      await tabs.a.evaluate(() => Object.keys(localStorage).filter((key) => key.startsWith('belay:draft:'))),
    ]).toEqual([['', ''], []])
  })

  test("is so full that nothing can be written, and clearDrafts() still reaches another tab's own draft", async () => {
    const site = await app.serve()
    const browser = await launchChromium()
    onTestFinished(() => browser.close())
    const context = await browser.newContext()
    const [own, other] = [await context.newPage(), await context.newPage()]
    for (const tab of [own, other]) await tab.goto(`${site.url}?session#a`)
    const stored = () =>
      other.evaluate(() => Object.keys(sessionStorage).filter((key) => key.startsWith('belay:draft:')).length)
    await other.click('text=Add')
    await expect.poll(stored).toBe(1)
    await own.evaluate(() => {
      for (let size = 2 ** 22; size >= 1; size /= 2) {
        try {
          localStorage.filler = (localStorage.filler ?? '') + 'x'.repeat(size)
        } catch {
          // A smaller piece may still fit.
        }
      }
    })
    await own.click('text=Log out')
    await expect.poll(async () => [await other.textContent('output'), await stored()]).toEqual(['', 0])
  })

  test("leaves the page its place in the browser's back/forward cache", async () => {
    const site = await app.serve()
    site.fail(/elsewhere/, faults.page(200, '<script>setTimeout(() => history.back(), 200)</script>'))
    mayBeKept(site)
    const browser = await launchWithBackForwardCache()
    onTestFinished(() => browser.close())
    const page = await browser.newPage()
    await page.goto(`${site.url}#a`)
    await page.click('text=Add')
    await page.evaluate(() => {
      addEventListener('pageshow', ({ persisted }) => persisted && fetch('/restored'))
      setTimeout(() => location.assign('/elsewhere'), 100)
    })
    await expect.poll(() => site.requests).toContain('/restored')
  })
})
