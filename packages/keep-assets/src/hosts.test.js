import { createServer } from 'node:http'
import { connect } from 'node:net'
import { gzipSync } from 'node:zlib'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { contentsOf } from '../../../tests/support/folders.js'
import { send } from '../../../tests/support/http.js'
import { BIN, cli, html, MANIFEST, OLD, serve, setUp, status } from '../../../tests/support/keep-assets.js'
import { run } from '../../../tests/support/run.js'

const ASSETS = {
  'assets/index-1a2b3c4d.js':
    'const d=["assets/Page-1a2b3c4d.css"];import(`./Page-1a2b3c4d.js`) // "./comment-1a2b3c4d.js"',
  'assets/Page-1a2b3c4d.js':
    'import"./index-1a2b3c4d.js";const a="/assets/a b-1a2b3c4d.png",b=/"/,c="../../up-1a2b3c4d.js",e="./absent-1a2b3c4d.js"',
  'assets/Page-1a2b3c4d.css': '@import "more-1a2b3c4d.css";/* url(comment-1a2b3c4d.js) */',
  'assets/more-1a2b3c4d.css':
    'a{src:url(fonts/f-1a2b3c4d.woff2?#x),url(data:a.png),url(//127.0.0.1:9/b-1a2b3c4d.png)}',
  'assets/fonts/f-1a2b3c4d.woff2': 'font',
  'assets/a b-1a2b3c4d.png': 'image',
}
const pageUnder = (base) =>
  `<!-- <script src=${base}assets/comment-1a2b3c4d.js></script> --><script type=module src='${base}assets/index-1a2b3c4d.js'></script>`
const RELEASE = { ...ASSETS, 'index.html': pageUnder('/'), 'assets/comment-1a2b3c4d.js': '' }
const UNLISTED = { files: RELEASE, hasManifest: false }

const accessDenied = (response) =>
  send(response, 403, '<?xml version="1.0"?><Error><Code>AccessDenied</Code></Error>', {
    'content-type': 'application/xml',
  })
const redirect = (location) => (response) => send(response, 302, '', { location })
const keptIn = ({ stdout }) => JSON.parse(stdout).kept

describe('with no manifest', () => {
  test.each([
    ['a 404', status(404)],
    ["the app's HTML", html],
    ["S3's AccessDenied", accessDenied],
    ['a redirect to the root', redirect('/')],
  ])('where a missing file gives %s, the live release is found from its HTML', async (_, missing) => {
    const { dir, deploy } = await setUp({ missing }, UNLISTED)
    const result = await deploy('--json')
    expect(JSON.parse(result.stdout)).toMatchObject({ kept: Object.keys(ASSETS).sort(), isFirstRun: true })
    expect(contentsOf(dir)).toMatchObject(ASSETS)
  })

  test('a page that leads to nothing says so', async () => {
    const { deploy } = await setUp({}, { hasManifest: false })
    expect(await deploy()).toMatchObject({ code: 0, stderr: expect.stringContaining('protects no open tab') })
  })

  test('a script that fails stops the run', async () => {
    const { dir, before, deploy } = await setUp({ 'assets/Page-1a2b3c4d.js': status(500) }, UNLISTED)
    expect([(await deploy()).code, contentsOf(dir)]).toEqual([1, before])
  })

  const app = (base) => (response) => send(response, 200, pageUnder(base), { 'content-type': 'text/html' })
  const login = (response) =>
    (response.req.url.startsWith('/login') ? app('/') : redirect('/login?next=/'))(response)
  test.each([
    ['a base path that gives 404', status(404), '/shop/', /no page at/],
    ['a private bucket', accessDenied, '/', /no page at/],
    ['a base path that a fallback answers', app('/'), '/shop/', /outside that path/],
    ['a base path left out', app('/shop/'), '/', /lies under \/shop\//],
    ['a login at the same origin', login, '/', /redirects to .*\/login, perhaps a login/],
  ])('%s is no first run', async (_, answer, path, cause) => {
    const build = { 'index.html': pageUnder('/shop/'), 'assets/index-1a2b3c4d.js': '' }
    const { dir, before } = await setUp({}, { build })
    const from = (await serve((request, response) => answer(response))) + path
    const { code, stderr } = await cli(dir, '--from', from)
    expect([code, stderr, contentsOf(dir)]).toEqual([1, expect.stringMatching(cause), before])
    expect(stderr).toContain(from + MANIFEST)
  })
})

test('an old manifest from a cache is found out, and both its files and the live ones are kept', async () => {
  const stale = (response, body) => {
    const files = JSON.parse(body).files.filter(({ path }) => path in OLD)
    send(response, 200, JSON.stringify({ version: 1, files }))
  }
  const { deploy } = await setUp({ [MANIFEST]: stale }, { files: { ...OLD, ...RELEASE } })
  const result = await deploy('--json')
  expect(keptIn(result)).toEqual(Object.keys({ ...OLD, ...ASSETS }).sort())
  expect(result.stdout).toContain('is out of date')
})

test('a page that cannot be had does not stop a run that has its manifest', async () => {
  const { deploy } = await setUp({ 'index.html': status(401) })
  expect(await deploy()).toMatchObject({ code: 0, stderr: expect.stringContaining('could not be checked') })
})

test.each([
  ['a forbidden source map', 'assets/a.js.map', status(403)],
  [
    'a .gz copy that is served as an encoding',
    'assets/a.js.gz',
    (response) => send(response, 200, gzipSync('plain'), { 'content-encoding': 'gzip' }),
  ],
  ['a recompressed image', 'assets/a.png', (response) => send(response, 200, 'smaller')],
  ['a script that S3 lacks', 'assets/c.js', accessDenied],
])('%s is a warning, after one try', async (_, path, answer) => {
  const { dir, requests, deploy } = await setUp(
    { [path]: answer },
    { files: { ...OLD, [path]: 'as it was built' } },
  )
  expect(await deploy()).toMatchObject({ code: 0, stderr: expect.stringContaining(`"${path}" is not kept`) })
  expect(contentsOf(dir)).toMatchObject({ ...OLD, [MANIFEST]: expect.not.stringContaining(path) })
  expect(requests.filter(({ url }) => url.endsWith(path))).toHaveLength(1)
})

describe('Retry-After', () => {
  const busy = (value) => (response) => send(response, 429, '', { 'retry-after': value })

  test.each([() => '3', () => new Date(Date.now() + 4000).toUTCString()])('is waited out', async (value) => {
    let firstAsked
    function limited(response, body) {
      firstAsked ??= Date.now()
      return Date.now() - firstAsked < 2900 ? busy(value())(response) : send(response, 200, body)
    }
    const { dir, requests, deploy } = await setUp({ 'assets/a.js': limited })
    await deploy()
    expect(contentsOf(dir)).toMatchObject(OLD)
    expect(requests.filter(({ url }) => url.endsWith('a.js'))).toHaveLength(2)
  })

  test.each(['61', '0'])('of %s s, again and again, ends at the limits', async (seconds) => {
    const { deploy } = await setUp({ 'assets/a.js': busy(seconds) })
    expect(await deploy()).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('At most 5 waits of 60 s'),
    })
  })
})

test('it goes by HTTP_PROXY, HTTPS_PROXY and NO_PROXY', async () => {
  const { dir, origin } = await setUp()
  const { port } = new URL(origin)
  const tunnel = vi.fn((_, client) => {
    const site = connect(port, '127.0.0.1', () => client.write('HTTP/1.1 200 OK\r\n\r\n'))
    for (const [from, to] of [
      [client, site],
      [site, client],
    ])
      from.on('error', () => to.destroy()).pipe(to)
  })
  const proxy = createServer().on('connect', tunnel).listen(0, '127.0.0.1')
  onTestFinished(() => proxy.close())
  await vi.waitUntil(() => proxy.listening)
  const address = `http://127.0.0.1:${proxy.address().port}`

  async function through(env, from = origin) {
    tunnel.mockClear()
    const { code, stderr } = await run(process.execPath, [BIN, dir, '--from', from, '--dry-run'], { env })
    expect(stderr).not.toContain('secret')
    return [code, tunnel.mock.calls.length > 0]
  }
  expect(await through({ HTTP_PROXY: address })).toEqual([0, true])
  expect(await through({ HTTP_PROXY: address, NO_PROXY: '127.0.0.1' })).toEqual([0, false])
  // The site speaks no TLS, so this fails, but inside the tunnel.
  expect(await through({ HTTPS_PROXY: address }, origin.replace('http', 'https'))).toEqual([1, true])
  expect(await through({ HTTP_PROXY: 'user:secret@' })).toEqual([1, false])
})
