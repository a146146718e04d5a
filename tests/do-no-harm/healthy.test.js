/** Nothing fails. With the one line the site has to get the twin's requests, and the user the twin's result. */
import { join } from 'node:path'
import { build } from 'esbuild'
import { describe, expect, test } from 'vitest'
import { rspack2, quickWebpack5, withWebpackPlugin } from '../support/bundlers.js'
import { send } from '../support/http.js'
import { inChromium } from '../support/page.js'
import { HEADERS, logOf, routeOf, visit, withHeaders } from './routes.js'
import { builtTwins, ON_VITE } from './twins.js'

const onWebpack = (twin) => ({ twin, line: withWebpackPlugin(twin, { recover: true }) })

/** What the one line listens for on a healthy page. */
const EVENTS = [
  'submit',
  'input',
  'beforeinput',
  'paste',
  'drop',
  'pointerdown',
  'wheel',
  'touchmove',
  'popstate',
  'blur',
  'click',
  'keydown',
  'focusin',
  'load',
  'error',
  'unhandledrejection',
  'readystatechange',
  'pagehide',
]

inChromium('a healthy page', (open) => {
  describe.each([
    ['Vite', ON_VITE],
    ['webpack', onWebpack(quickWebpack5)],
    ['Rspack', onWebpack(rspack2)],
  ])('on %s', (_, bundlers) => {
    const twins = builtTwins(routeOf(5, 20_000), { bundlers })

    test.each(Object.keys(HEADERS))("with %s, makes the twin's requests at two visits", async (name) => {
      const { line, twin } = await twins.onBoth({}, async (site) => {
        site.fail(/assets/, withHeaders(HEADERS[name]))
        const page = await open(site.url)
        const screens = [await visit(page)]
        await page.goto(`${site.url}?again`)
        return { screens: [...screens, await visit(page)], log: logOf(site) }
      })
      expect(line).toEqual(twin)
      expect(twin.screens).toEqual(['route', 'route'])
      expect(twin.log.length).toBeGreaterThan(7)
    })

    test("may send its own events under the names of the browser's", async () => {
      const screens = await twins.onBoth({}, async (site) => {
        const page = await open(site.url)
        await page.evaluate((types) => {
          for (const target of [window, document, document.body.appendChild(new Text())])
            for (const type of types) target.dispatchEvent(new CustomEvent(type, { detail: 1 }))
        }, EVENTS)
        return visit(page)
      })
      expect(screens).toEqual({ line: 'route', twin: 'route' })
    })

    test('may have a form whose name is host, which becomes a field of the document', async () => {
      const typed = await twins.onBoth({}, async (site) => {
        const page = await open(site.url)
        await page.evaluate(() =>
          document.body.insertAdjacentHTML('beforeend', '<form name="host"><input></form>'),
        )
        await page.locator('input').pressSequentially('Ada')
        return page.inputValue('input')
      })
      expect(typed).toEqual({ line: 'Ada', twin: 'Ada' })
    })

    test("opens offline what Workbox's staticResourceCache has cached", async () => {
      const contents = `import { pageCache, staticResourceCache } from 'workbox-recipes'
        pageCache(); staticResourceCache(); addEventListener('activate', () => clients.claim())`
      const { outputFiles } = await build({
        stdin: { contents, resolveDir: join(import.meta.dirname, '..') },
        bundle: true,
        write: false,
        define: { 'process.env.NODE_ENV': '"production"' },
      })
      const screens = await twins.onBoth({ isCached: false }, async (site) => {
        site.fail(/sw\.js/, (response) =>
          send(response, 200, outputFiles[0].text, { 'content-type': 'text/javascript' }),
        )
        const page = await open(site.url, { expected: /no-response/ })
        await page.evaluate(() => navigator.serviceWorker.register('/sw.js').then(() => {}))
        await page.waitForFunction(() => navigator.serviceWorker.controller)
        await page.reload()
        await visit(page)
        // The worker stores a file after it has answered with it.
        await page.waitForTimeout(500)
        site.isDown = true
        await page.reload()
        return visit(page)
      })
      expect(screens).toEqual({ line: 'route', twin: 'route' })
    })
  })
})
