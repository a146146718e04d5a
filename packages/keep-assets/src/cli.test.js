import { join } from 'node:path'
import { brotliCompressSync, gzipSync } from 'node:zlib'
import { describe, expect, test, vi } from 'vitest'
import { contentsOf, folderWith } from '../../../tests/support/folders.js'
import { listen, send } from '../../../tests/support/http.js'
import { BIN, cli, html, MANIFEST, OLD, serve, setUp, status } from '../../../tests/support/keep-assets.js'
import { run } from '../../../tests/support/run.js'
import { version } from '../package.json'

const edited = (change) => ({
  [MANIFEST]: (response, body) => send(response, 200, JSON.stringify(change(JSON.parse(body)))),
})
const withFile = (fields) => edited(({ files: [file] }) => ({ version: 1, files: [{ ...file, ...fields }] }))

const HASHED = { 'assets/a-1a2b3c4d.js': 'the first old file', 'assets/b-1a2b3c4d.js': 'the second old file' }

describe('a deploy', () => {
  test('carries the old files over, in plain lines that end with a summary', async () => {
    const { dir, deploy } = await setUp({}, { files: HASHED })
    expect(await deploy()).toEqual({
      code: 0,
      stdout: '2 kept, 1 added, 0 expired, 37 bytes\n',
      stderr: '',
    })
    expect(contentsOf(dir)).toMatchObject(HASHED)
  })

  test('on a terminal, counts up on one line', async () => {
    const { dir, origin } = await setUp({}, { files: HASHED })
    const asTerminal = 'data:text/javascript,process.stderr.isTTY=true'
    const { stderr } = await run(process.execPath, ['--import', asTerminal, BIN, dir, '--from', origin])
    expect(stderr.split('\r\x1b[K')).toEqual([
      '',
      'Carried over 1 of 2 files',
      'Carried over 2 of 2 files',
      '',
    ])
  })

  test('as a dry run, prints JSON, downloads nothing and changes nothing', async () => {
    const { dir, before, requests, deploy } = await setUp({}, { files: HASHED })
    expect(JSON.parse((await deploy('--dry-run', '--json')).stdout)).toEqual({
      kept: Object.keys(HASHED),
      added: ['assets/new.js'],
      expired: [],
      bytes: 37,
      isFirstRun: false,
      warnings: [],
    })
    expect([contentsOf(dir), requests.filter(({ url }) => url.includes('assets/'))]).toEqual([before, []])
  })

  test('follows --days and --include', async () => {
    const { deploy } = await setUp()
    expect((await deploy('--days', '0', '--dry-run')).stdout).toContain('0 kept, 1 added, 2 expired')
    expect((await deploy('--include', 'assets/a.js', '--include', 'assets\\n*')).stdout).toContain(
      '1 kept, 1 added',
    )
  })

  test.each([
    ['a 404', status(404)],
    ["the app's HTML", html],
  ])('that finds %s for the manifest is the first run', async (_, answer) => {
    const { dir, deploy } = await setUp({ [MANIFEST]: answer })
    expect(await deploy()).toMatchObject({ code: 0, stdout: expect.stringContaining('first run') })
    expect(contentsOf(dir)[MANIFEST]).toContain('assets/new.js')
  })

  test.each([
    ['a 404', status(404)],
    ["the app's HTML", html],
  ])('that finds %s for a file warns, and leaves it out', async (_, answer) => {
    const { dir, before, deploy } = await setUp({ 'assets/a.js': answer })
    expect(await deploy()).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('Warning: "assets/a.js" is not kept'),
    })
    expect(contentsOf(dir)).toEqual({
      ...before,
      'assets/b.js': OLD['assets/b.js'],
      [MANIFEST]: expect.not.stringContaining('assets/a.js'),
    })
  })

  test('gets over failures that pass', async () => {
    const flaky = () =>
      vi
        .fn((response, body) => send(response, 200, body))
        .mockImplementationOnce(status(503))
        .mockImplementationOnce((response) => response.destroy())
    const { dir, deploy } = await setUp({ [MANIFEST]: flaky(), 'assets/a.js': flaky() })
    expect((await deploy()).code).toBe(0)
    expect(contentsOf(dir)).toMatchObject(OLD)
  })

  test('downloads a few files at a time', async () => {
    const counts = { now: 0, most: 0 }
    function slowly(response, body) {
      counts.most = Math.max(counts.most, ++counts.now)
      setTimeout(() => (counts.now--, send(response, 200, body)), 100)
    }
    const files = Object.fromEntries(Array.from({ length: 30 }, (_, index) => [`assets/${index}.js`, '']))
    await (await setUp({ '*': slowly }, { files })).deploy()
    expect(counts.most).toBeGreaterThan(1)
    expect(counts.most).toBeLessThanOrEqual(8)
  })

  test('that is killed leaves no partial asset, and the next one succeeds', async () => {
    const stalling = vi
      .fn((response, body) => send(response, 200, body))
      .mockImplementationOnce((response, body) => response.write(body.subarray(0, 5)))
    const { dir, before, deploy } = await setUp({ 'assets/a.js': stalling })
    const running = deploy()
    await vi.waitUntil(() => Object.values(contentsOf(dir)).includes('the f'), 20_000)
    running.child.kill('SIGKILL')
    await running
    expect(contentsOf(dir)).not.toHaveProperty(['assets/a.js'])
    expect((await deploy()).code).toBe(0)
    expect(contentsOf(dir)).toEqual({ ...before, ...OLD, [MANIFEST]: expect.any(String) })
  })
})

describe('ordinary input', () => {
  test.each(['/shop', '/shop/', '/shop/index.html?from=mail#top'])(
    '--from with the path %s',
    async (path) => {
      const { dir, origin } = await setUp({}, { base: '/shop/' })
      await cli(dir, '--from', origin + path)
      expect(contentsOf(dir)).toMatchObject(OLD)
    },
  )

  test.each([
    ['gzip', gzipSync],
    ['br', brotliCompressSync],
  ])('%s with no content-length', async (encoding, compress) => {
    const { dir, deploy } = await setUp({
      '*': (response, body) =>
        send(response, 200, compress(body), { 'content-encoding': encoding, 'transfer-encoding': 'chunked' }),
    })
    await deploy()
    expect(contentsOf(dir)).toMatchObject(OLD)
  })

  test('names with spaces, #, %, ? and accents', async () => {
    const files = {
      'assets/a b#1.js': '1',
      'assets/100%25 ?.js': '2',
      'assets/été/日本.css': '3',
      'assets/[id]+(x).js': '4',
    }
    const { dir, deploy } = await setUp({}, { files })
    await deploy()
    expect(contentsOf(dir)).toMatchObject(files)
  })

  test('a redirect to another origin is followed, without the headers, and still past caches', async () => {
    const { dir, origin, requests } = await setUp()
    const tokens = []
    const apex = await serve((request, response) => {
      tokens.push(request.headers['x-token'])
      send(response, 301, '', { location: origin + request.url.split('?')[0] })
    })
    await cli(dir, '--from', apex, '--header', 'X-Token: a:secret')
    await cli(dir, '--from', apex, '--header', 'X-Token: a:secret')
    expect(contentsOf(dir)).toMatchObject(OLD)
    expect(new Set(tokens)).toEqual(new Set(['a:secret']))
    expect(requests.filter(({ headers }) => headers['x-token'])).toEqual([])
    const [first, second] = requests.filter(({ url }) => url.includes(MANIFEST))
    expect(first.url).not.toBe(second.url)
    expect(first.headers['cache-control']).toBe('no-cache')
  })
})

describe('a failure exits 1, names its cause and changes nothing', () => {
  const cutOff = (response, body) =>
    response
      .writeHead(200, { 'content-length': body.length })
      .write(body.subarray(0, 5), () => response.destroy())
  function endless(response) {
    const timer = setInterval(() => response.write(Buffer.alloc(1_000_000, ' ')), 5)
    response.on('close', () => clearInterval(timer))
  }

  test.each([
    ['a lost connection', { '*': (response) => response.destroy() }, /could not be reached/],
    ['a 401', { [MANIFEST]: status(401) }, /answered 401.*--header/],
    ['a 403 on a file', { 'assets/b.js': status(403) }, /b\.js answered 403/],
    ['a 500 on a file', { 'assets/b.js': status(500) }, /b\.js answered 500/],
    [
      'a redirect loop',
      { [MANIFEST]: (response) => send(response, 302, '', { location: MANIFEST }) },
      /redirects more than/,
    ],
    [
      'a wrong hash',
      { 'assets/b.js': (response, body) => send(response, 200, `${body}`.toUpperCase()) },
      /b\.js" does not have the SHA-256/,
    ],
    ['a cut-off download', { 'assets/b.js': cutOff }, /b\.js was cut off/],
    [
      'a short download',
      { 'assets/b.js': (response) => send(response, 200, 'the') },
      /cut off at 3 of 19 bytes/,
    ],
    ['a download with no end', { 'assets/b.js': endless }, /larger than the 19 bytes/],
    [
      'a manifest that is not JSON',
      { [MANIFEST]: (response) => send(response, 200, '{"version"') },
      /damaged: it is not JSON/,
    ],
    ['a manifest of something else', edited(() => null), /damaged: it lacks a version/],
    [
      'a manifest in a legacy code page',
      {
        [MANIFEST]: (response, body) =>
          send(response, 200, Buffer.from(`${body}`.replace('a.js', 'é.js'), 'latin1')),
      },
      /damaged: it is not UTF-8/,
    ],
    ['a bad size', withFile({ size: -1 }), /damaged: entry 1/],
    ['a bad date', withFile({ retiredAt: 'yesterday' }), /damaged: entry 1/],
    ['a file listed twice', edited(({ files }) => ({ version: 1, files: [...files, ...files] })), /twice/],
    ['a newer manifest', edited(() => ({ version: 2 })), /newer format version 2\. Upgrade/],
    ['a manifest over 20 MB', { [MANIFEST]: endless }, /over the limit/],
    [
      'a manifest of over 100,000 files',
      edited(() => ({ version: 1, files: Array(100_001).fill(0) })),
      /over the limit/,
    ],
    ...['../out.js', 'assets/../../out.js', '/out.js', 'C:/out.js', 'assets\\..\\..\\out.js'].map((path) => [
      `the path ${path}`,
      withFile({ path }),
      /a path that leaves the folder/,
    ]),
  ])('%s', async (_, answers, cause) => {
    const { dir, before, deploy } = await setUp(answers)
    const { code, stdout, stderr } = await deploy('--header', 'Authorization: secret')
    expect([code, stderr]).toEqual([1, expect.stringMatching(cause)])
    expect(stdout + stderr).not.toContain('secret')
    expect(contentsOf(dir)).toEqual(before)
  })

  test('a site that is not there, a login page, and folders that are missing or hold no match', async () => {
    const { dir, origin, before } = await setUp()
    const closed = await listen()
    closed.close()
    const login = await serve((_, response) => html(response))
    const guarded = await serve((_, response) => send(response, 302, '', { location: `${login}/login` }))
    for (const [args, cause] of [
      [[dir, '--from', closed.origin], /could not be reached \(ECONNREFUSED\)/],
      [[dir, '--from', guarded], /perhaps a login/],
      [[dir, '--from', join(dir, 'nowhere')], /is not a folder/],
      [[join(dir, 'nowhere'), '--from', origin], /build folder .* does not exist/],
      [[dir, '--from', origin, '--include', 'js/**'], /Nothing in .* matches --include \(js\/\*\*\)/],
    ]) {
      expect(await cli(...args)).toMatchObject({ code: 1, stderr: expect.stringMatching(cause) })
    }
    expect(contentsOf(dir)).toEqual(before)
  })
})

describe('the call', () => {
  test('has help with examples, and a version', async () => {
    expect(await cli('--help')).toMatchObject({ code: 0, stdout: expect.stringContaining('Examples:') })
    expect(await cli('--version')).toMatchObject({ code: 0, stdout: `${version}\n` })
  })

  test.each([
    [[]],
    [['.']],
    [['.', '--from']],
    [['.', '--from', '.']],
    [['--header', 'Authorization:', 'secret', '--from', '..']],
    [['--from', '..', '--header', 'Authorization:Bearer', 'secret', '--json']],
    [['--from', '..', 'Authorization: secret']],
    [['. --header Name: secret', '--from', '..']],
    [['.', '--from', 'http://127.0.0.1:9/ --header Name: secret']],
    [['.', '--from', 'ftp://127.0.0.1']],
    [['.', '--from', 'http://user:secret@127.0.0.1']],
    ...[
      ['--unknown'],
      ['--days', 'soon'],
      ['--days', ''],
      ['--days=-1'],
      ['--include', '../*'],
      ['--header', 'secret'],
      ['--header', 'Name:', 'secret'],
      ['--header', 'Name: secret\nx'],
      ['--header Authorization: secret'],
      ['--header=Name:', '--secret'],
      ['--header', 'Name:', '-secret'],
      ['--headers=Name: secret'],
      ['-HName: secret'],
      ['--include', 'Authorization: secret'],
      ['--max-files', '0'],
      ['--max-bytes', 'GB'],
      ['--exclude', '../*'],
    ].map((more) => [['.', '--from', '..', ...more]]),
  ])('exits 2 for %j, and prints no secret', async (args) => {
    const { code, stdout, stderr } = await run(process.execPath, [BIN, ...args], { cwd: folderWith() })
    expect([code, stderr]).toEqual([2, expect.stringContaining('See keep-assets --help')])
    expect(stdout + stderr).not.toContain('secret')
  })
})
