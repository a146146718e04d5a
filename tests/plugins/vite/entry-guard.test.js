import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { join } from 'node:path'
import { minify } from 'html-minifier-terser'
import { beforeAll, describe, expect, test } from 'vitest'
import { entryGuardScript } from '@belay/react/entry-guard'
import { entryGuardHash } from '@belay/vite'
import { buildReleases, withPlugin } from '../../support/bundlers.js'
import { inChromium } from '../../support/page.js'
import { inEveryEngine } from '../../support/remote-suite.js'
import { AGENT } from '../../support/remote.js'
import { faults, startSite } from '../../support/site.js'
import { IMPORTS_APP, served } from './build.js'

const ENTRY = /main-.*js$/
const IMPORT = /shared-.*js$/
const STYLESHEET = /main-.*css$/
const MESSAGE = '</script><b>Ça n’a pas marché</b> <!-- $& %MODE%'
const BLOCK_STORAGE =
  "<script>Object.defineProperty(window, 'sessionStorage', { get() { throw new Error() } })</script>"

/** With two pages, Vite gives the entry's imports tags of their own. */
const config = {
  worker: { format: 'es' },
  build: {
    rollupOptions: {
      input: ['index.html', 'nested/other.html'].map((name) => join(IMPORTS_APP, name)),
      output: { manualChunks: (id) => (id.endsWith('shared.js') ? 'shared' : undefined) },
    },
  },
}

const releases = {}
beforeAll(async () => {
  const builds = []
  for (const major of [8, 7]) {
    builds.push(
      await buildReleases(
        withPlugin(major, { entryGuard: { message: MESSAGE, timeout: 5000 } }, config),
        IMPORTS_APP,
        2,
        '/',
      ),
    )
    releases[major] = builds.at(-1).folders
  }
  return () => builds.forEach(({ remove }) => remove())
})

const noticeIn = (tab) => tab.evaluate(() => document.querySelector('[role=alert]')?.firstChild.data)

inEveryEngine((engine) => {
  describe.concurrent.each([8, 7])('Vite %i', (major) => {
    /** `check` gets the site and the tab, after `arrange` has set up the fault. */
    const guarded = (title, arrange, check, head = '') =>
      test(title, async ({ expect, onTestFinished }) => {
        const site = await startSite(releases[major][0], { head: AGENT + head })
        await arrange(site)
        const tab = engine.browser.open(site.url)
        onTestFinished(() => [tab.close(), site.close()])
        await expect.poll(() => tab.loads).toBeGreaterThan(0)
        await check({ site, tab, expect })
        expect(site.unmetFaults()).toEqual([])
      })

    const starts =
      (release, loads) =>
      async ({ tab, expect }) => {
        await expect.poll(() => tab.screens).toEqual([`started ${release}`])
        await expect
          .poll(() => tab.evaluate(() => getComputedStyle(document.body).color))
          .toBe('rgb(1, 2, 3)')
        await sleep(600)
        expect([tab.loads <= loads, await noticeIn(tab)]).toEqual([true, undefined])
      }

    const givesUp =
      (loads) =>
      async ({ tab, expect }) => {
        await expect.poll(() => tab.loads).toBe(loads)
        await expect.poll(() => noticeIn(tab)).toBe(MESSAGE)
        expect(tab.loads).toBe(loads)
      }

    guarded('one 503 on the entry', (site) => site.fail(ENTRY, faults.unavailable, 1), starts(1, 2))
    guarded('a cut-off entry', (site) => site.fail(ENTRY, faults.cutOff, 1), starts(1, 2))
    guarded(
      'an immutable 404 on its import',
      (site) => site.fail(IMPORT, faults.notFoundForEver, 1),
      starts(1, 2),
    )
    guarded(
      'two 503s on its stylesheet, with no reload',
      (site) => site.fail(STYLESHEET, faults.unavailable, 2),
      starts(1, 1),
    )
    guarded(
      'stale HTML',
      async (site) => {
        const stale = await (await fetch(site.url)).text()
        site.deploy(releases[major][1])
        site.fail(/^\/$/, faults.page(200, stale), 1)
      },
      starts(2, 2),
    )
    guarded(
      'an outage shows the message as text, and its button works afterwards',
      (site) => (site.restore = site.fail(/assets/, faults.unavailable)),
      async (tools) => {
        await givesUp(1)(tools)
        tools.site.restore()
        await tools.tab.evaluate(() => void setTimeout(() => document.querySelector('button').click()))
        await starts(1, 3)(tools)
      },
    )

    async function minified(site) {
      const html = await minify(readFileSync(join(releases[major][0], 'index.html'), 'utf8'), {
        collapseWhitespace: true,
        removeAttributeQuotes: true,
        sortAttributes: true,
        minifyJS: true,
      })
      site.rewrite = () => html.replaceAll('data-belay=""', 'data-belay')
    }
    guarded(
      'one 503 on the entry, in minified HTML',
      (site) => minified(site).then(() => site.fail(ENTRY, faults.unavailable, 1)),
      starts(1, 2),
    )
    guarded(
      'an entry that stalls shows the message, which goes when the app starts',
      (site) => site.fail(ENTRY, (...args) => (site.answer = () => faults.slow(0)(...args)), 1),
      async (tools) => {
        await givesUp(1)(tools)
        tools.site.answer()
        await starts(1, 1)(tools)
      },
    )

    const failOnlyAsScript = (site) =>
      site.fail(ENTRY, (response, file) =>
        response.req.headers.accept.includes('html')
          ? faults.changed((code) => code)(response, file)
          : faults.unavailable(response),
      )
    guarded('an entry that can be fetched and never loads gets two reloads', failOnlyAsScript, givesUp(3))
    guarded('with storage blocked it gets none', failOnlyAsScript, givesUp(1), BLOCK_STORAGE)
    guarded(
      "a third party's failed script is none of its business",
      (site) => site.fail(/ad/, faults.notFound),
      starts(1, 1),
      '<script type="module" crossorigin src="/ad.js"></script>',
    )
  })
})

test("the plugin's guard is that of @belay/react/entry-guard", () => {
  const options = { message: MESSAGE, timeout: 5000 }
  const script = entryGuardScript(options)
  expect(readFileSync(join(releases[8][0], 'index.html'), 'utf8')).toContain(`<script>${script}</script>`)
  expect(entryGuardHash(options)).toBe(`'sha256-${createHash('sha256').update(script).digest('base64')}'`)
})

test.each([
  { message: '' },
  { reloadLabel: 5 },
  { timeout: 0 },
  { origins: 'https://cdn.example' },
  { origins: ['cdn'] },
])('entryGuardScript refuses %j by name', (options) =>
  expect(() => entryGuardScript(options)).toThrow(Object.keys(options)[0]),
)

inChromium('the entry guard under a strict CSP', (open) => {
  const entryGuard = { message: MESSAGE, reloadLabel: 'Encore' }
  test.each([
    ['a nonce', "'nonce-r4nd0m'", { html: { cspNonce: 'r4nd0m' } }],
    ['its hash', `'self' ${entryGuardHash(entryGuard)}`, {}],
  ])('runs with %s', async (_, sources, more) => {
    const policy = `default-src 'self'; script-src ${sources}; require-trusted-types-for 'script'`
    const head = `<meta http-equiv="content-security-policy" content="${policy}">`
    const site = await served(8, { options: { entryGuard }, config: more, site: { head } })
    const restore = site.fail(/index-.*js/, faults.unavailable)
    const page = await open(site.url)
    expect(await page.getByRole('alert').textContent()).toBe(`${MESSAGE} Encore`)
    restore()
    await page.getByRole('button', { name: 'Encore' }).click()
    await page.waitForSelector('[data-screen]')
  })
})

inChromium("the entry guard's default text", (open) => {
  test('says that the page is still loading, until a script has failed', async () => {
    const site = await served(8, { options: { entryGuard: { timeout: 300 } } })
    site.fail(/index-.*js/, faults.late(1500, faults.unavailable), 1)
    site.fail(/index-.*js/, faults.unavailable)
    const page = await open('about:blank')
    await page.goto(site.url, { waitUntil: 'commit' })
    const notice = () => page.getByRole('alert').textContent()
    expect(await notice()).toBe('This page is still loading. Reload')
    await expect.poll(notice).toBe('This page did not load. Reload')
  })
})
