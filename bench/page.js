import { join } from 'node:path'
import { build } from 'esbuild'
import { launchChromium } from '../tests/support/chromium.js'
import { listen, send } from '../tests/support/http.js'

/** With these, `performance.now()` has its finest steps. */
const ISOLATED = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
}

/** Runs `work` on a production build of one of `pages/`, whose exports are `window.bench`. */
export async function withPage(name, work, v8Flags = '') {
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, 'pages', `${name}.jsx`)],
    bundle: true,
    minify: true,
    globalName: 'bench',
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"' },
    write: false,
  })
  const server = await listen((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://bench')
    const script = (text) => send(response, 200, text, { 'content-type': 'text/javascript' })
    if (pathname === '/bench.js') return script(outputFiles[0].text)
    if (pathname === '/chunk.js')
      return setTimeout(script, searchParams.get('ms'), 'export default ({ children }) => children')
    send(response, 200, '<!doctype html><body><script src="/bench.js"></script>', {
      'content-type': 'text/html',
      ...ISOLATED,
    })
  })
  const browser = await launchChromium(`--js-flags=--expose-gc ${v8Flags}`)
  try {
    const page = await browser.newPage()
    await page.goto(server.origin)
    await work(page)
  } finally {
    await browser.close()
    server.close()
  }
}
