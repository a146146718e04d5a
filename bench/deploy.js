import { APP, urlOf } from '../tests/matrix/runFault.js'
import { buildReleases, vite8, withPlugin } from '../tests/support/bundlers.js'
import { launchChromium } from '../tests/support/chromium.js'
import { startSite } from '../tests/support/site.js'
import { interleave, ms, printTable, ratio } from './report.js'

const SUBJECTS = [
  { title: '@suspensive/react', library: '@suspensive/react', bundler: vite8, isPeer: true },
  { title: 'react-safe-lazy', library: 'react-safe-lazy', bundler: vite8, isPeer: true },
  { title: 'Belay', library: 'Belay', bundler: vite8 },
  {
    title: 'React.lazy, with the one line',
    library: 'React.lazy',
    bundler: withPlugin(8, { recover: true }),
  },
]

/** Notes when each screen first shows, in storage so that it outlives the reload. */
function noteScreens() {
  new MutationObserver(() => {
    const screen = document.querySelector('[data-screen]')?.dataset.screen
    sessionStorage[screen] ??= performance.timeOrigin + performance.now()
  }).observe(document, { subtree: true, childList: true })
}

export default async function deploy() {
  const builds = new Map()
  for (const { bundler } of SUBJECTS)
    if (!builds.has(bundler)) builds.set(bundler, await buildReleases(bundler, APP, 2, '/'))
  const browser = await launchChromium()

  async function measure({ library, bundler }) {
    const { folders } = builds.get(bundler)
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

  const results = await interleave(SUBJECTS, 15, measure).finally(() => browser.close())
  builds.forEach(({ remove }) => remove())
  const fastest = Math.min(...results.filter((_, index) => SUBJECTS[index].isPeer).map(({ time }) => time))
  printTable(
    'After a deploy',
    ['Library', 'From click to the new content', '÷ the fastest peer', 'Error screen'],
    results.map(({ time, errors }, index) => [
      SUBJECTS[index].title,
      ms(time),
      ratio(time, fastest, !SUBJECTS[index].isPeer && 1.25),
      errors ? 'yes' : 'no',
    ]),
  )
}
