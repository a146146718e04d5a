import { join } from 'node:path'
import { expect, test } from 'vitest'
import { VITE_MAJORS } from '../../support/bundlers.js'
import { inChromium } from '../../support/page.js'
import { BASE, faults } from '../../support/site.js'
import { IMPORTS_APP, served } from './build.js'

const TEXTS = {
  plain: 'PAGE 9PX',
  destructured: 'NAMED',
  glob: 'one',
  template: 'two',
  stylesheet: '7px',
  worker: 'worker',
}
const SCRIPTS = ['Page', 'Named', 'common', 'one', 'two'].map((name) => new RegExp(`/${name}-[^/]*js$`))
const pages = ['index.html', 'nested/other.html'].map((name) => join(IMPORTS_APP, name))

const SET_UPS = {
  'the defaults': {},
  'a relative base': { base: './', site: { basePath: '/shop/' } },
  'a second origin': { base: BASE, site: { secondOrigin: true }, skips: 'worker' },
  renderBuiltUrl: {
    config: {
      experimental: {
        renderBuiltUrl: (name, { hostType }) =>
          hostType === 'js' ? { runtime: `self.origin + "/${name}"` } : `/${name}`,
      },
    },
  },
  'modulePreload: false': { config: { build: { modulePreload: false } }, hasNoLinks: true },
  'its own resolveDependencies': {
    config: { build: { modulePreload: { resolveDependencies: () => [] } } },
    hasNoLinks: true,
  },
  'cssCodeSplit: false': { config: { build: { cssCodeSplit: false } } },
  'several HTML pages': { config: { build: { rollupOptions: { input: pages } } }, path: 'nested/other.html' },
}

const take = (page, way) => page.evaluate((name) => window.ways[name](), way)

for (const major of VITE_MAJORS) {
  inChromium(`imports on Vite ${major}`, (open) => {
    async function started(site, path = '', expected) {
      const page = await open(site.url + path, { expected })
      await page.waitForSelector('[data-screen]')
      return page
    }

    test.each(Object.keys(SET_UPS))('with %s, each way to import survives a 503', async (name) => {
      const { path, skips, hasNoLinks, ...setUp } = SET_UPS[name]
      const site = await served(major, setUp)
      for (const script of SCRIPTS) site.fail(script, faults.unavailable, 1)
      const page = await started(site, path)
      for (const [way, text] of Object.entries(TEXTS))
        if (way !== skips) expect(await take(page, way)).toBe(text)
      expect([page.loads, site.unmetFaults()]).toEqual([1, []])
      expect((await page.locator('link[rel=modulepreload]').count()) === 0).toBe(!!hasNoLinks)
    })

    test('no immutable file is downloaded twice, and none that has run is needed again', async () => {
      const site = await served(major)
      const page = await started(site)
      for (const way of Object.keys(TEXTS)) await take(page, way)
      expect(site.requests).toEqual([...new Set(site.requests)])
      site.isDown = true
      expect(await take(page, 'plain')).toBe(TEXTS.plain)
    })

    test('a download that moves is never cut, and one that is silent is dropped', async () => {
      const site = await served(major, { options: { timeout: 600, attempts: 2 } })
      site.fail(/common/, faults.trickle(8, 200))
      site.fail(/Named/, faults.stall, 1)
      expect(await take(await started(site), 'destructured')).toBe('NAMED')
      expect([site.count(/common/), site.count(/Named/)]).toEqual([1, 2])
    })

    test('after the last try the app gets its vite:preloadError, and can import again', async () => {
      const site = await served(major, { options: { attempts: 4, backoff: 0 } })
      site.fail(/one-/, faults.notFound, 4)
      const page = await started(site)
      await page.evaluate(() =>
        addEventListener('vite:preloadError', ({ payload }) => (window.heard = payload.message)),
      )
      await expect(take(page, 'glob')).rejects.toThrow('Failed to fetch dynamically imported module')
      expect([site.count(/one-/), await page.evaluate(() => window.heard)]).toEqual([
        4,
        expect.stringContaining('one-'),
      ])
      expect(await take(page, 'glob')).toBe('one')
    })

    test('a policy that forbids the fetch leaves the import as it was', async () => {
      const head = `<meta http-equiv="content-security-policy" content="connect-src 'none'">`
      const site = await served(major, { options: { attempts: 1 }, site: { head } })
      expect(await take(await started(site, '', /Content Security Policy/), 'plain')).toBe(TEXTS.plain)
    })

    test('a stylesheet that arrives for the fetch and fails for its link is loaded by the next try', async () => {
      const site = await served(major, { site: { isCached: false } })
      site.fail(/Page.*css/, faults.unavailable, 1)
      site.fail(/Page.*css/, faults.slow(0), 1)
      site.fail(/Page.*css/, faults.unavailable, 1)
      const page = await started(site)
      expect([await take(page, 'plain'), site.unmetFaults()]).toEqual([TEXTS.plain, []])
    })
  })
}
