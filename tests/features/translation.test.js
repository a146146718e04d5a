import { expect, test } from 'vitest'
import { builtApp, inChromium, sees } from '../support/page.js'
import { faults } from '../support/site.js'
import { benchUrl, LAB, TARGET } from './lab.js'

/** As Chrome translates: each text node is replaced by a `font` element, as soon as it appears. */
function translate() {
  new MutationObserver(() => {
    const root = document.getElementById('root')
    const walker = document.createTreeWalker(root ?? document.createElement('p'), NodeFilter.SHOW_TEXT)
    const texts = []
    while (walker.nextNode())
      if (!walker.currentNode.parentElement.closest('font')) texts.push(walker.currentNode)
    for (const text of texts)
      text.replaceWith(Object.assign(document.createElement('font'), { textContent: `«${text.data}»` }))
  }).observe(document, { childList: true, subtree: true })
}

inChromium('a translated page', (open) => {
  const app = builtApp(LAB, 1)
  const prepare = (page) => page.addInitScript(translate)

  test('goes from the spinner to the error, offline and back, and on to the content', async () => {
    const site = await app.serve()
    const restore = site.fail(TARGET, faults.unavailable)
    const page = await open(benchUrl(site, 'Translated'), { prepare, expected: /dynamically imported/ })
    await sees(page, '«Loading…»')
    await sees(page, '«Part of this page did not load.»')
    await page.context().setOffline(true)
    await sees(page, '«You are offline.')
    await page.context().setOffline(false)
    await sees(page, '«Part of this page did not load.»')
    restore()
    await page.waitForSelector('#target font')
    expect(await page.textContent('#root')).not.toMatch(/Crashed|Loading|wrong/)
  })

  test('crashes on a fallback of bare text, as the manual warns', async () => {
    const site = await app.serve()
    site.fail(TARGET, faults.slow(300))
    const page = await open(benchUrl(site, 'Translated', { isBare: true }), {
      prepare,
      expected: /removeChild/,
    })
    await sees(page, /Something went wrong|Crashed/)
  })
})
