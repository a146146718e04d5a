/** A later Vite may reword its preload helper, around which the plugin puts its tries. */
import { createLogger } from 'vite'
import { expect, test } from 'vitest'
import { builtTwins, HTML, PRELUDE } from '../../do-no-harm/twins.js'
import { withPlugin } from '../../support/bundlers.js'
import { inChromium } from '../../support/page.js'
import { faults } from '../../support/site.js'

const APP = {
  'index.html': HTML,
  'main.js': `${PRELUDE}
    const Part = lazy(() => import('./Part.js'))
    window.openPart = () => ((location.hash = '/part'), show(h(Part)))
    if (location.hash) openPart()`,
  'Part.js':
    "import { createElement as h } from 'react'; export default () => h('p', { 'data-screen': 'part' }, RELEASE)",
}

const reword = {
  name: 'reword',
  enforce: 'pre',
  transform: (code, id) =>
    id.includes('preload-helper') ? code.replaceAll('assetsURL', 'toAssetUrl') : null,
}

inChromium('with a preload helper that the plugin does not know', (open) => {
  const warnings = new Set()
  const customLogger = {
    ...createLogger('silent'),
    warn: (line) => line.includes('belay/vite') && warnings.add(line),
  }
  const line = withPlugin(8, { recover: true }, { plugins: [reword], customLogger })
  const app = builtTwins(APP, { count: 2, bundlers: { line } })

  test('the build says what is unprotected', () => {
    expect([...warnings]).toEqual([
      expect.stringMatching(/does not protect a plain import\(\).*Update @belay/),
    ])
  })

  test.each([
    ['a 503', (site) => site.fail(/Part/, faults.unavailable, 1), ['1', 1]],
    ['a deploy', (site) => site.deploy(app.releases.line[1]), ['2', 2]],
  ])('a lazy part still survives %s', async (_, arrange, outcome) => {
    const site = await app.serve('line')
    const page = await open(site.url)
    await page.waitForSelector('[data-screen=home]', { state: 'attached' })
    arrange(site)
    await page.evaluate(() => window.openPart())
    expect([await page.textContent('[data-screen=part]'), page.loads]).toEqual(outcome)
  })
})
