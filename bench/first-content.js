import { rmSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { HTML, ON_VITE, PRELUDE, projectWith } from '../tests/do-no-harm/twins.js'
import { buildReleases } from '../tests/support/bundlers.js'
import { launchChromium } from '../tests/support/chromium.js'
import { send } from '../tests/support/http.js'
import { startSite } from '../tests/support/site.js'
import { interleave, ms, printTable, ratio } from './report.js'

/** The presets of Chromium's DevTools, in milliseconds and bytes a second. */
export const LINKS = {
  'Slow 4G': { latency: 562.5, downloadThroughput: 180_000, uploadThroughput: 84_375 },
  'Slow 3G': { latency: 2000, downloadThroughput: 50_000, uploadThroughput: 50_000 },
}

const APP = {
  'index.html': HTML,
  'main.js': `${PRELUDE}\nwindow.Part = lazy(() => import('./Part.js'))`,
  'Part.js': "export default () => 'part'",
}

const gzipped = (response, { body, headers } = {}) =>
  body ? send(response, 200, gzipSync(body), { ...headers, 'content-encoding': 'gzip' }) : send(response, 404)

function noteFirstContent() {
  new MutationObserver(() => {
    if (document.querySelector('[data-screen]')) window.contentAt ??= performance.now()
  }).observe(document, { subtree: true, childList: true, attributeFilter: ['data-screen'] })
}

/** The time from the start of a navigation to the app's first screen. `target` is what `startSite` serves. */
export async function timeFirstContent(browser, target, link) {
  const site = await startSite(target)
  site.fail(/./, gzipped)
  const page = await browser.newPage()
  const session = await page.context().newCDPSession(page)
  await session.send('Network.enable')
  await session.send('Network.emulateNetworkConditions', { offline: false, ...link })
  await page.addInitScript(noteFirstContent)
  await page.goto(site.url)
  const time = await (await page.waitForFunction(() => window.contentAt)).jsonValue()
  await page.context().close()
  site.close()
  return { time }
}

export default async function firstContent() {
  const root = projectWith(APP)
  const builds = []
  for (const bundler of Object.values(ON_VITE)) builds.push(await buildReleases(bundler, root, 1, '/'))
  const browser = await launchChromium()

  const rows = []
  for (const [name, link] of Object.entries(LINKS)) {
    const [twin, line] = await interleave(builds, 5, ({ folders }) =>
      timeFirstContent(browser, folders[0], link),
    )
    rows.push([name, ms(twin.time), ms(line.time), ms(line.time - twin.time), ratio(line.time, twin.time)])
  }
  await browser.close()
  builds.forEach(({ remove }) => remove())
  rmSync(root, { recursive: true })
  printTable('First content', ['Link', 'Without', 'With the one line', 'Difference', 'Ratio'], rows)
}
