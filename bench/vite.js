import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import {
  buildReleases,
  rspack2,
  vite8,
  webpack5,
  withPlugin,
  withWebpackPlugin,
} from '../tests/support/bundlers.js'
import { launchChromium } from '../tests/support/chromium.js'
import { isInstalled, webkit } from '../tests/support/engines.js'
import { writeFiles } from '../tests/support/folders.js'
import { AGENT, startBrowser, until } from '../tests/support/remote.js'
import { faults, startSite } from '../tests/support/site.js'
import { interleave, ms, printTable, ratio } from './report.js'

const BUNDLERS = [vite8, withPlugin(8, { recover: true })]
const onWebpack = (base) => [base, withWebpackPlugin(base, { recover: true })]
const HTML = '<!doctype html><head></head><body><script type="module" src="./main.js"></script>'
const USE_LAZY = "import { lazy } from 'react'\nwindow.lazy = lazy\n"
const range = (length) => Array.from({ length }, (_, index) => index)

/** Code that the minifier can neither drop nor fold. */
const filler = (bytes, seed) =>
  `window.kept${seed} = [${range(Math.ceil(bytes / 50)).map((n) => `(a, b) => a.field${n} + b.method${seed}(${n}, 'text of line ${n}')`)}]\n`

async function withApp(files, work) {
  // Inside the workspace, where the app finds React and Belay.
  const cache = join(import.meta.dirname, '../tests/.cache')
  mkdirSync(cache, { recursive: true })
  const root = writeFiles(mkdtempSync(join(cache, 'bench-')), { 'index.html': HTML, ...files })
  return work(root).finally(() => rmSync(root, { recursive: true }))
}

/** Each dependency is also imported on its own, which keeps it a chunk. */
const pageWith = (bytes, dependencies) => ({
  'main.js': `${USE_LAZY}window.openPage = () => import('./page.js')\nwindow.others = [${range(dependencies).map((n) => `() => import('./part${n}.js')`)}]`,
  'page.js':
    range(dependencies)
      .map((n) => `import './part${n}.js'\n`)
      .join('') + filler(bytes, 'Page'),
  ...Object.fromEntries(range(dependencies).map((n) => [`part${n}.js`, filler(20_000, n)])),
})

async function timeToContent(root, browser) {
  const builds = []
  for (const bundler of BUNDLERS) builds.push(await buildReleases(bundler, root, 1, '/'))
  const results = await interleave(builds, 21, async ({ folders }) => {
    const site = await startSite(folders[0])
    site.fail(/page-|part/, faults.slow(30))
    const page = await browser.newPage()
    await page.goto(site.url)
    const time = await page.evaluate(async () => {
      // A new tab's process is busy for a while.
      await new Promise((resolve) => setTimeout(resolve, 600))
      const start = performance.now()
      await window.openPage()
      return performance.now() - start
    })
    await page.context().close()
    site.close()
    return { time, twice: site.requests.length - new Set(site.requests).size }
  })
  builds.forEach(({ remove }) => remove())
  return results
}

/** The same in WebKit, where the plugin preloads first. Each visit has an origin, and so a cache, of its own. */
async function timeInWebKit(root) {
  const builds = []
  for (const bundler of BUNDLERS) builds.push(await buildReleases(bundler, root, 1, '/'))
  const browser = await startBrowser(webkit)
  const results = await interleave(builds, 21, async ({ folders }) => {
    const site = await startSite(folders[0], { head: AGENT })
    site.fail(/page-|part/, faults.slow(30))
    const tab = browser.open(site.url)
    await until(
      async () => tab.loads && tab.evaluate(() => !!window.openPage),
      20_000,
      () => 'no app',
    )
    const time = await tab.evaluate(async () => {
      const start = performance.now()
      await window.openPage()
      return performance.now() - start
    })
    tab.close()
    site.close()
    return { time, twice: site.requests.length - new Set(site.requests).size }
  })
  await browser.close()
  builds.forEach(({ remove }) => remove())
  return results
}

const manyChunks = (count) => ({
  'main.js': `${USE_LAZY}window.pages = [${range(count).map((n) => `lazy(() => import('./page${n}.js'))`)}]`,
  ...Object.fromEntries(
    range(count).map((n) => [`page${n}.js`, `import './part${n % 10}.js'\n${filler(2000, n)}`]),
  ),
  ...Object.fromEntries(range(10).map((n) => [`part${n}.js`, filler(2000, `Part${n}`)])),
})

const timeToBuild = (bundlers, rounds) => (root) =>
  interleave(bundlers, rounds, async (bundler) => {
    const start = performance.now()
    const { remove } = await buildReleases(bundler, root, 1, '/')
    const time = performance.now() - start
    remove()
    return { time }
  })

export default async function vite() {
  const rows = []
  const note = (title, [without, withIt], target) =>
    rows.push([
      title,
      ms(without.time),
      ms(withIt.time),
      ratio(withIt.time, without.time, target),
      withIt.twice ?? '–',
    ])

  const browser = await launchChromium()
  for (const [title, files] of [
    ['Importing a small chunk', pageWith(2000, 0)],
    ['Importing a 1 MB chunk with five dependencies', pageWith(1_000_000, 5)],
  ])
    note(title, await withApp(files, (root) => timeToContent(root, browser)), 1.03)
  await browser.close()
  if (isInstalled(webkit))
    note('The same, in WebKit', await withApp(pageWith(1_000_000, 5), timeInWebKit), 1.05)
  for (const [name, bundlers, rounds] of [
    ['Vite', BUNDLERS, 15],
    ['webpack', onWebpack(webpack5), 3],
    ['Rspack', onWebpack(rspack2), 15],
  ])
    note(
      `Building 1,000 chunks on ${name}`,
      await withApp(manyChunks(1000), timeToBuild(bundlers, rounds)),
      1.15,
    )
  printTable('The one line', ['Work', 'Without', 'With', 'Ratio', 'Files downloaded twice'], rows)
}
