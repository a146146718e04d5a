/** Where the Vite plugin preloads first, a healthy route still has to make the twin's requests. */
import { createHash } from 'node:crypto'
import { describe, expect, onTestFinished, test } from 'vitest'
import { oldWebkit, webkit } from '../support/engines.js'
import { inEveryEngine } from '../support/remote-suite.js'
import { AGENT } from '../support/remote.js'
import { BASE, faults } from '../support/site.js'
import { HEADERS, logOf, routeOf, withHeaders } from './routes.js'
import { builtTwins } from './twins.js'

const twins = builtTwins(routeOf(3, 2000), { base: BASE })

const NO_STORE = withHeaders(HEADERS['no-store'])
const policy = (sources) =>
  `<meta http-equiv="Content-Security-Policy" content="script-src 'unsafe-eval' ${sources}">`
const hashOf = (text) => `sha256-${createHash('sha256').update(text).digest('base64')}`

const WANTS_COOKIE = { secondOrigin: true, assetCookie: 'pass=1' }
const withCookies = (site) =>
  (site.rewrite = (html) => html.replaceAll(' crossorigin ', ' crossorigin="use-credentials" '))

function withNonce(site) {
  site.moreHead = () => `${policy("'nonce-n1'")}<meta property="csp-nonce" nonce="n1">`
  site.rewrite = (html) => html.replaceAll('<script', '<script nonce="n1"')
}

function withIntegrity(site) {
  const integrity = Object.fromEntries(
    [/route.*js/, /part0/].map(site.asset).map(({ url, integrity }) => [url, integrity]),
  )
  site.moreHead = () => `<script type="importmap">${JSON.stringify({ integrity })}</script>`
}

/** Only what the page's own inline script imports may run, so a link is refused. */
function withHashes(site) {
  site.rewrite = (html) =>
    html.replace(/<script[^>]* type="module"[^>]* src="([^"]+)"><\/script>/, (_, url) => {
      const code = `import('${url}')`
      return `${policy(`'${hashOf(code)}' 'strict-dynamic'`)}<script>${code}</script>`
    })
}

inEveryEngine(
  (engine) => {
    async function visit(site) {
      const tab = engine.browser.open(site.url)
      onTestFinished(tab.close)
      await expect.poll(() => tab.screens).toEqual(['home'])
      await tab.evaluate(() => window.openRoute())
      await expect.poll(() => tab.screens).toEqual(['home', 'route'])
      return tab
    }

    test.each(Object.keys(HEADERS))("with %s, it makes the twin's requests at two visits", async (name) => {
      const { line, twin } = await twins.onBoth({ head: AGENT }, async (site) => {
        site.fail(/assets/, withHeaders(HEADERS[name]))
        await visit(site)
        await visit(site)
        return logOf(site)
      })
      expect(line).toEqual(twin)
    })

    test('it loads with no `at` method, as on Safari 15.3, for which Vite may build', async () => {
      await twins.onBoth({ head: `${AGENT}<script>delete Array.prototype.at</script>` }, visit)
    })

    // The twin fails here, since Vite's own links send no cookie.
    test('with cookies for a second origin, it asks once for each file', async () => {
      const site = await twins.serve('line', { head: AGENT, ...WANTS_COOKIE })
      withCookies(site)
      site.fail(/assets/, NO_STORE)
      await visit(site)
      expect([logOf(site), site.refusals]).toEqual([[...new Set(logOf(site))], 0])
    })

    describe.each([
      ['cookies for a second origin', withCookies, WANTS_COOKIE],
      ['a nonce', withNonce],
      ['integrity', withIntegrity],
      ['a policy of hashes', withHashes],
    ])('with %s', (_, arrange, options) => {
      test.skipIf(arrange === withCookies)("it makes the twin's requests", async () => {
        const { line, twin } = await twins.onBoth({ head: AGENT }, async (site) => {
          arrange(site)
          site.fail(/assets/, NO_STORE)
          await visit(site)
          return logOf(site)
        })
        expect(line).toEqual(twin)
      })

      test.skipIf(arrange === withHashes)('a 503 on a dependency costs no reload', async () => {
        const site = await twins.serve('line', { head: AGENT, ...options })
        arrange(site)
        site.fail(/part0/, faults.unavailable, 1)
        expect([(await visit(site)).loads, site.unmetFaults()]).toEqual([1, []])
      })
    })
  },
  [webkit, oldWebkit],
)
