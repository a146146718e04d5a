import { createHash, randomBytes } from 'node:crypto'
import { HTML, PRELUDE, range } from './twins.js'

/** An app with one lazy route, which has a stylesheet and `count` more scripts. Each is also imported alone, which keeps it a chunk. */
export const routeOf = (count, bytes) => ({
  'index.html': HTML,
  'main.js': `${PRELUDE}
    const Route = lazy(() => import('./route.js'))
    window.openRoute = () => show(h(Route))
    window.others = [${range(count).map((n) => `() => import('./part${n}.js')`)}]`,
  'route.js': `
    import { createElement as h } from 'react'
    import './route.css'
    ${range(count)
      .map((n) => `import './part${n}.js'`)
      .join('\n')}
    export default () => h('p', { 'data-screen': 'route' })`,
  'route.css': 'p { color: red }',
  ...Object.fromEntries(
    range(count).map((n) => [`part${n}.js`, `window.part${n} = '${randomBytes(bytes / 2).toString('hex')}'`]),
  ),
})

/** Opens the route, and gives the screen that comes of it. */
export async function visit(page, timeout) {
  await page.waitForSelector('[data-screen=home]', { state: 'attached' })
  await page.evaluate(() => window.openRoute())
  const screen = await page.waitForSelector('[data-screen]:not([data-screen=home])', {
    state: 'attached',
    timeout,
  })
  return screen.getAttribute('data-screen')
}

export const withHeaders =
  (more) =>
  (response, { body, headers }) => {
    const etag = `"${createHash('md5').update(body).digest('hex')}"`
    const isKnown = more.etag && response.req.headers['if-none-match'] === etag
    response.writeHead(isKnown ? 304 : 200, {
      'content-type': headers['content-type'],
      ...more,
      ...(more.etag && { etag }),
    })
    response.end(isKnown ? undefined : body)
  }

export const HEADERS = {
  'immutable, with Vary: Origin': { 'cache-control': 'max-age=31536000, immutable', vary: 'Origin' },
  'no-store': { 'cache-control': 'no-store' },
  'no cache header': {},
  'an ETag and max-age=0': { 'cache-control': 'max-age=0', etag: true },
}

/** The names of a site's requests so far, without their hashes. */
export const logOf = (site) => site.requests.map((path) => path.replace(/-[\w-]{8}\./, '.')).sort()
