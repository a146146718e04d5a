import { cpSync, readdirSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { folderWith } from '../support/folders.js'
import { inChromium } from '../support/page.js'
import { mustRun, run } from '../support/run.js'
import { startSite } from '../support/site.js'

const DOCS = join(import.meta.dirname, '../../docs')
const VITEPRESS = join(DOCS, 'node_modules/vitepress/bin/vitepress.js')
const SITE = join(import.meta.dirname, '../.cache/manual')
const PAGES = readdirSync(DOCS).flatMap((name) => (name.endsWith('.md') ? name.replace('.md', '.html') : []))
const env = { ...process.env, NODE_ENV: 'production' }

test('a dead link fails the build of the manual', async () => {
  const root = folderWith({ 'package.json': '{ "type": "module" }', 'index.md': '[Gone](gone.md)' })
  cpSync(join(DOCS, '.vitepress'), join(root, '.vitepress'), { recursive: true })
  symlinkSync(join(DOCS, 'node_modules'), join(root, 'node_modules'))
  const { code, stdout, stderr } = await run(process.execPath, [VITEPRESS, 'build', root], { env })
  expect([code, stdout + stderr]).toEqual([1, expect.stringContaining('dead link')])
})

inChromium('the manual as a site', (open) => {
  beforeAll(async () => {
    await mustRun(process.execPath, [VITEPRESS, 'build', DOCS, '--outDir', SITE], { env })
    return () => rmSync(SITE, { recursive: true })
  })

  async function visit(path, width = 1280) {
    const site = await startSite(SITE)
    onTestFinished(site.close)
    return { site, page: await open(site.url + path, { viewport: { width, height: 800 } }) }
  }

  test('the sidebar has every page', async () => {
    const { page } = await visit('')
    const links = await page
      .locator('.VPSidebar a[href$=".html"]')
      .evaluateAll((all) => all.map(({ pathname }) => pathname.slice(1)))
    expect([...links, 'index.html'].sort()).toEqual(PAGES.sort())
  })

  test('every page fits a phone', async () => {
    const { site, page } = await visit('', 390)
    for (const name of PAGES) {
      await page.goto(site.url + name)
      expect([name, await page.evaluate(() => document.documentElement.scrollWidth)]).toEqual([name, 390])
    }
  })

  test("a search for a browser's message finds its section", async () => {
    const { page } = await visit('')
    await page.waitForLoadState('networkidle')
    await page.getByRole('button', { name: 'Search' }).click()
    await page.getByRole('searchbox').fill('Failed to fetch dynamically imported module')
    await expect
      .poll(() => page.locator('.results a').first().getAttribute('href'))
      .toBe('/troubleshooting.html#failed-to-fetch-dynamically-imported-module')
  })

  test("the matrix's results have three colours", async () => {
    const { page } = await visit('matrix.html')
    await page.waitForLoadState('load')
    const colourOf = (grade) =>
      page
        .locator(`td.${grade}`)
        .first()
        .evaluate((cell) => getComputedStyle(cell).backgroundColor)
    expect(new Set(await Promise.all(['right', 'partly', 'wrong'].map(colourOf))).size).toBe(3)
  })
})
