import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { contentsOf, folderWith } from '../../../tests/support/folders.js'
import { cli, MANIFEST } from '../../../tests/support/keep-assets.js'
import { keepAssets } from './index'

const day = (number) => Date.UTC(2030, 0, 1 + number)
const filled = (paths, text = '') => Object.fromEntries(paths.map((path) => [path, text]))
const NEW = { 'assets/new-1a2b3c4d.js': '' }
const about = (warnings, pattern) => warnings.filter((warning) => pattern.test(warning))

describe('by default', () => {
  const HASHED = [
    'main.3f2a9c1b.js',
    '412.12345678.chunk.js',
    'css/Page-BxQ_-k9a.css',
    'js/index-abcdefG1.js.map',
    '8f14e45fceea167a5a36.png',
    'fonts/inter-CqTb1xUz.woff2',
    '_next/static/chunks/0.x~ab.js',
    '_next/static/build-id/_buildManifest.js',
  ]
  const UNHASHED = [
    'favicon.ico',
    'my-polyfill.js',
    'report-20240101.pdf',
    'og-1200x630.png',
    'Annual-Overview.pdf',
    'a.3f2a9c1b.html',
    'node_modules/a.3f2a9c1b.js',
  ]

  test('every file with a content hash is kept, wherever it lies', async () => {
    const from = folderWith(filled([...HASHED, ...UNHASHED, 'assets/logo-1a2b3c4d.png']))
    expect(await keepAssets({ dir: folderWith(NEW), from })).toMatchObject({
      kept: [...HASHED, 'assets/logo-1a2b3c4d.png'].sort(),
      warnings: [],
    })
  })

  test('a link that leaves the folder is no error where no glob asks for it', async () => {
    const dir = folderWith(NEW)
    symlinkSync(folderWith({ 'a.3f2a9c1b.js': '' }), join(dir, 'uploads'))
    expect((await keepAssets({ dir, from: folderWith() })).added).toEqual(Object.keys(NEW))
  })
})

test.each([
  [
    'a script that would not be kept',
    {
      'index.html': '<script src="/shop/main.js"></script><script src="//x.test/a.js"></script>',
      'main.js': '',
    },
    {},
    /names "main.js"/,
  ],
  [
    'new content under an old name',
    { 'assets/app.js': 'new' },
    { 'assets/app.js': 'old' },
    /app.js" has new content/,
  ],
  ['a deleted file with no hash', {}, { 'assets/salaries.pdf': '' }, /salaries.pdf" has no hash.*--exclude/],
  ['a folder that is no deploy', {}, { 'notes.txt': '' }, /Is it the last deploy/],
])('it warns of %s', async (_, build, old, warning) => {
  const { warnings } = await keepAssets({ dir: folderWith({ ...NEW, ...build }), from: folderWith(old) })
  expect(warnings).toEqual([expect.stringMatching(warning)])
})

test.each([
  { 'dist/assets/a-1a2b3c4d.js': '', 'index.html': '' },
  { [`dist/${MANIFEST}`]: '' },
  { 'dist/index.html': '' },
])('a folder that is one level too high is an error: %j', async (files) => {
  await expect(keepAssets({ dir: folderWith(NEW), from: folderWith(files) })).rejects.toThrow(
    /one level too high.*"dist"/,
  )
})

describe('--exclude', () => {
  test('purges a leaked file from the build and the manifest, also one that was already carried', async () => {
    const from = folderWith(filled(['assets/salaries.pdf', 'assets/keys/a.pem', 'assets/old-1a2b3c4d.js']))
    const [fresh, reused] = [folderWith(NEW), folderWith(NEW)]
    await cli(reused, '--from', from)
    for (const dir of [fresh, reused]) {
      expect(
        await cli(dir, '--from', from, '--exclude', '**/*.pdf', '--exclude', 'assets/keys'),
      ).toMatchObject({ code: 0, stderr: expect.not.stringContaining('Warning') })
      expect(JSON.stringify(contentsOf(dir))).not.toMatch(/salaries|\.pem/)
      expect(contentsOf(dir)).toHaveProperty(['assets/old-1a2b3c4d.js'])
    }
  })

  test("never deletes the build's own file, and says that it is still there", async () => {
    const dir = folderWith({ ...NEW, 'assets/salaries.pdf': 'own' })
    const { warnings } = await keepAssets({ dir, from: folderWith(), exclude: ['**/*.pdf'] })
    expect(warnings).toEqual([expect.stringMatching(/salaries.pdf" matches --exclude.*will be published/)])
    expect(contentsOf(dir)).toMatchObject({
      'assets/salaries.pdf': 'own',
      [MANIFEST]: expect.not.stringContaining('pdf'),
    })
  })
})

describe("a host's limits", () => {
  /** Three old releases of two files of 10 kB, and a new one with a page. */
  async function deployWith(limits) {
    const release = (number) =>
      folderWith(filled([`assets/a-${number}a2b3c4d.js`, `assets/b-${number}a2b3c4d.js`], 'x'.repeat(10_000)))
    let from = folderWith()
    for (const number of [1, 2, 3]) {
      const dir = release(number)
      await keepAssets({ dir, from, now: day(number) })
      from = dir
    }
    const dir = folderWith({ ...NEW, 'index.html': 'x'.repeat(5000) })
    const { kept, warnings } = await keepAssets({ dir, from, now: day(4), ...limits })
    const texts = Object.values(contentsOf(dir)).filter((text) => text !== null)
    return {
      releases: kept
        .map((path) => path[9])
        .sort()
        .join(''),
      warnings,
      files: texts.length,
      bytes: texts.join('').length,
      dir,
      from,
    }
  }

  test.each([
    [{ maxFiles: 9 }, '112233', 0],
    [{ maxFiles: 8 }, '2233', 1],
    [{ maxFiles: 5 }, '33', 2],
    [{ maxBytes: 47_000 }, '2233', 1],
    [{ maxBytes: 45_200 }, '33', 2],
  ])('%j drops the oldest releases whole', async (limits, expected, dropped) => {
    const { releases, warnings, files, bytes } = await deployWith(limits)
    expect([releases, about(warnings, /is dropped for --max/).length]).toEqual([expected, dropped])
    expect([files <= (limits.maxFiles ?? files), bytes <= (limits.maxBytes ?? bytes)]).toEqual([true, true])
  })

  test('a build that is too large alone is a warning, and what was carried goes', async () => {
    const { dir, from } = await deployWith({})
    expect(await cli(dir, '--from', from, '--max-bytes', '4kB', '--days', '99999')).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('build alone is over --max-bytes'),
    })
    expect(Object.keys(contentsOf(dir)).sort()).toEqual([
      'assets',
      ...Object.keys(NEW),
      MANIFEST,
      'index.html',
    ])
  })
})
