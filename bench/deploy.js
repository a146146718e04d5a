import { APP, urlOf } from '../tests/faults/runFault.js'
import { buildReleases, vite8 } from '../tests/support/bundlers.js'
import { launchChromium } from '../tests/support/chromium.js'
import { startSite } from '../tests/support/site.js'
import { interleave, ms, printTable, ratio } from './report.js'

const LIBRARIES = ['@suspensive/react', 'react-safe-lazy', 'Belay']

/** Notes when each screen first shows, in storage so that it outlives the reload. */
function noteScreens() {
  new MutationObserver(() => {
    const screen = document.querySelector('[data-screen]')?.dataset.screen
    sessionStorage[screen] ??= performance.timeOrigin + performance.now()
  }).observe(document, { subtree: true, childList: true })
}

export default async function deploy() {
  const { folders, remove } = await buildReleases(vite8, APP, 2, '/')
  const browser = await launchChromium()

  async function measure(library) {
    const site = await startSite(folders[0])
    const page = await browser.newPage()
    await page.addInitScript(noteScreens)
    await page.goto(urlOf(site, { library }))
    await page.waitForSelector('[data-screen=home]')
    site.deploy(folders[1])
    const start = await page.evaluate(() => {
      document.getElementById('Plain').click()
      return performance.timeOrigin + performance.now()
    })
    await page.waitForSelector('[data-screen="Plain 2"]')
    const seen = await page.evaluate(() => ({ ...sessionStorage }))
    await page.close()
    site.close()
    return { time: seen['Plain 2'] - start, errors: seen.error ? 1 : 0 }
  }

  const results = await interleave(LIBRARIES, 15, measure).finally(() => browser.close().then(remove))
  const fastest = Math.min(...results.slice(0, -1).map(({ time }) => time))
  printTable(
    'After a deploy',
    ['Library', 'From click to the new content', '÷ the fastest peer', 'Error screen'],
    results.map(({ time, errors }, index) => [
      LIBRARIES[index],
      ms(time),
      ratio(time, fastest, LIBRARIES[index] === 'Belay' && 1.25),
      errors ? 'yes' : 'no',
    ]),
  )
}
