import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createServer } from 'vite'
import { expect, onTestFinished, test } from 'vitest'
import { APP, urlOf } from '../matrix/runFault.js'
import { inChromium } from '../support/page.js'

inChromium('vite dev', (open) => {
  test.each(['Sharing', 'common'])('a syntax error in %s.js shows, and causes no reload', async (broken) => {
    const root = join(import.meta.dirname, '../.cache/dev-app')
    rmSync(root, { recursive: true, force: true })
    mkdirSync(root, { recursive: true })
    cpSync(APP, root, { recursive: true })
    writeFileSync(join(root, `pages/${broken}.js`), 'export default function ( {')
    const server = await createServer({
      root,
      configFile: false,
      logLevel: 'silent',
      cacheDir: join(root, '../dev-cache'),
      define: { RELEASE: 1 },
      server: { host: '127.0.0.1', port: 0 },
      optimizeDeps: {
        noDiscovery: true,
        include: [
          'react',
          'react-dom/client',
          '@belay/react',
          '@loadable/component',
          '@suspensive/react',
          'react-safe-lazy',
        ],
        force: true,
      },
    })
    onTestFinished(() => server.close())
    await server.listen()

    const page = await open(urlOf({ url: server.resolvedUrls.local[0] }, { library: 'Belay' }), {
      expected: /./,
    })
    await page.waitForSelector('[data-screen=home]')
    await page.click('#Sharing')
    await page.waitForSelector('[data-screen=error]')
    await page.waitForSelector('vite-error-overlay', { state: 'attached' })
    expect(page.loads).toBe(1)
  })
})
