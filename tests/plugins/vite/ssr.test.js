import { cpSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { withPlugin } from '../../support/bundlers.js'
import { writeFiles } from '../../support/folders.js'
import { inChromium } from '../../support/page.js'
import { faults, startSite } from '../../support/site.js'

const ROOT = join(import.meta.dirname, 'ssr-app')

for (const major of [8, 7]) {
  inChromium(`server rendering on Vite ${major}`, (open) => {
    // Inside the workspace, where the server's bundle finds React.
    const out = join(import.meta.dirname, `../../.cache/ssr-${major}`)
    const build = (name, config, root = ROOT) =>
      withPlugin(major, { ssr: true }, { cacheDir: out, ...config }).build(root, join(out, name), 1, '/', {
        isHashed: true,
      })
    const buildServer = (root) =>
      build('server', { build: { ssr: 'server.js' }, ssr: { external: ['@belay/react'] } }, root)

    test('needs the client built first', async () => {
      rmSync(out, { recursive: true, force: true })
      await expect(buildServer()).rejects.toThrow('build the client before')
    })

    test("refuses a client's build of older sources", async () => {
      const root = join(out, 'copy')
      cpSync(ROOT, root, { recursive: true })
      await build('old-client', { build: { rollupOptions: { input: join(root, 'client.js') } } }, root)
      await buildServer(root)
      writeFiles(root, { 'Card.css': '.card { color: red }' })
      await expect(buildServer(root)).rejects.toThrow('Card.css has changed since')
    })

    test("a lazy part's files are in the HTML, for the first request and for later ones", async () => {
      await build('client', { build: { rollupOptions: { input: join(ROOT, 'client.js') } } })
      await buildServer()
      const { render } = await import(join(out, 'server/server.js'))
      const site = await startSite(join(out, 'client'))
      onTestFinished(site.close)
      site.fail(/^\/$/, (response) => render(response, site.asset(/client-/).url))

      for (let request = 0; request < 2; request++) {
        let releaseEntry
        const held = new Promise((resolve) => (releaseEntry = resolve))
        site.fail(/client-/, (...args) => held.then(() => faults.slow(0)(...args)), 1)
        site.requests.length = 0
        const opening = open(site.url)
        await expect.poll(() => [site.count(/Card.*js/), site.count(/Card.*css/)]).toEqual([1, 1])
        releaseEntry()
        const page = await opening
        const card = page.locator('.card[data-hydrated]')
        expect(await card.getAttribute('data-hydrated')).toBe(await card.getAttribute('id'))
        expect([
          site.count(/Card/),
          site.count(/Unused/),
          await page.locator('[rel=stylesheet]').count(),
        ]).toEqual([2, 0, 1])
      }

      const plain = await open(site.url, { javaScriptEnabled: false, expected: /preload/ })
      await plain.waitForLoadState('load')
      expect(await plain.locator('.card').evaluate((card) => getComputedStyle(card).color)).toBe(
        'rgb(1, 2, 3)',
      )
      expect(await plain.locator('.card').isVisible()).toBe(true)
    })
  })
}
