import { cpSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { contentsOf, folderWith, writeFiles } from '../../../tests/support/folders.js'
import { listen } from '../../../tests/support/http.js'
import { keepAssets, KeepAssetsError } from './index'

const day = (number) => Date.UTC(2030, 0, 1 + number)
const build = (...names) =>
  folderWith({
    'index.html': names.join(),
    ...Object.fromEntries(names.map((name) => [`assets/${name}.js`, name])),
  })
const manifestOf = (dir) => JSON.parse(readFileSync(join(dir, 'belay-assets.json')))
const SHA256_OF_A = 'ca978112ca1bbdcafac231b39a23dc4da786eff8147c4e72b9807785afee48bb'

/** Deploys builds one after another, each on its day, and gives each result. */
async function history(...deploys) {
  let from = folderWith()
  const results = []
  for (const [number, ...names] of deploys) {
    const dir = build(...names)
    results.push({ dir, ...(await keepAssets({ dir, from, now: day(number) })) })
    from = dir
  }
  return results
}

describe('expiry', () => {
  test('counts 14 days from when a file left the build, however long it was current', async () => {
    const results = await history([0, 'a'], [100, 'b'], [113.9, 'c'], [114, 'd'])
    expect(results.map(({ kept, expired }) => [kept, expired])).toEqual([
      [[], []],
      [['assets/a.js'], []],
      [['assets/a.js', 'assets/b.js'], []],
      [['assets/b.js', 'assets/c.js'], ['assets/a.js']],
    ])
    expect(contentsOf(results[3].dir)).not.toHaveProperty(['assets/a.js'])
  })

  test('starts anew for a file that a rollback made current again', async () => {
    const results = await history([0, 'a'], [1, 'b'], [10, 'a'], [20, 'c'], [33, 'd'], [34, 'e'])
    expect(results[2]).toMatchObject({ kept: ['assets/b.js'], added: [] })
    expect(results.slice(3).map(({ kept }) => kept.includes('assets/a.js'))).toEqual([true, true, false])
  })

  test('spares a file that a rollback wrote anew into a folder that was not emptied', async () => {
    const [, { dir }] = await history([0, 'a'], [1, 'b'])
    writeFiles(dir, { 'index.html': '<script src="/assets/a.js"></script>', 'assets/a.js': 'a' })
    expect(await keepAssets({ dir, from: folderWith(), now: day(50) })).toMatchObject({ expired: [] })
    expect(contentsOf(dir)['assets/a.js']).toBe('a')
  })

  test('still knows a carried file after a copy that changes its time', async () => {
    const [, { dir }] = await history([0, 'a'], [1, 'b'])
    const copy = folderWith()
    cpSync(dir, copy, { recursive: true })
    expect(await keepAssets({ dir: copy, from: folderWith(), now: day(20) })).toMatchObject({
      expired: ['assets/a.js'],
    })
  })

  test("spares what a rollback's entry names by its hash alone, as webpack's does", async () => {
    const first = {
      'index.html': '<script src=main.11aa11aa.js>',
      'main.11aa11aa.js': '({7:"22bb22bb"})',
      '7.22bb22bb.js': '',
    }
    const dir = folderWith({ 'index.html': '<script src=main.33cc33cc.js>', 'main.33cc33cc.js': '' })
    await keepAssets({ dir, from: folderWith({ ...first, '8.44dd44dd.js': '' }), now: day(0) })
    writeFiles(dir, first)
    expect(await keepAssets({ dir, from: folderWith(), now: day(50) })).toMatchObject({
      expired: ['8.44dd44dd.js'],
    })
  })

  test('removes what an earlier run carried into the same folder', async () => {
    const [first, { dir }] = await history([0, 'a'], [1, 'b'])
    expect(await keepAssets({ dir, from: first.dir, now: day(3), days: 2 })).toMatchObject({
      expired: ['assets/a.js'],
    })
    expect(contentsOf(dir)).not.toHaveProperty(['assets/a.js'])
  })
})

describe('the manifest', () => {
  const FORMAT_1 = {
    version: 1,
    files: [{ path: 'assets/a.js', size: 1, sha256: SHA256_OF_A, retiredAt: '2030-01-02T00:00:00.000Z' }],
  }

  test('is written in format 1', async () => {
    const [, { dir }] = await history([0, 'a'], [1, 'b'])
    expect(manifestOf(dir)).toEqual({
      version: 1,
      files: [...FORMAT_1.files, { path: 'assets/b.js', size: 1, sha256: expect.any(String) }],
    })
  })

  test('that the first release wrote opens whole', async () => {
    const written = readFileSync(join(import.meta.dirname, 'format-1.json'), 'utf8')
    const dir = build('c')
    await keepAssets({
      dir,
      from: writeFiles(build('a', 'b'), { 'belay-assets.json': written }),
      now: day(2),
    })
    const [a, b] = JSON.parse(written).files
    expect(manifestOf(dir).files.slice(0, 2)).toEqual([a, { ...b, retiredAt: '2030-01-03T00:00:00.000Z' }])
  })

  const text = JSON.stringify(FORMAT_1, null, 2)
  test.each([
    ['plain', text],
    ['with a byte-order mark and CRLF', `\uFEFF${text.replaceAll('\n', '\r\n')}`],
    ['in UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ])('of format 1 is read %s', async (_, saved) => {
    const dir = build('b')
    await keepAssets({ dir, from: writeFiles(build('a'), { 'belay-assets.json': saved }), now: day(5) })
    expect(manifestOf(dir).files[0]).toEqual(FORMAT_1.files[0])
  })
})

describe('the build folder', () => {
  test('gets the files of a folder with no manifest, and keeps all its own', async () => {
    const from = folderWith({
      'index.html': 'old',
      'assets/old.js': 'old',
      'assets/same.js': 'old',
      'static/deep/.empty': '',
      'assets/x': 'a file',
      'assets/y/z': 'in a folder',
    })
    const dir = folderWith({
      'index.html': 'new',
      'assets/same.js': 'new',
      'assets/x/inner': 'new',
      'assets/y': 'new',
    })
    const before = contentsOf(dir)
    expect(await keepAssets({ dir, from })).toMatchObject({
      kept: ['assets/old.js', 'static/deep/.empty'],
      added: ['assets/x/inner', 'assets/y'],
      bytes: 3,
      warnings: expect.arrayContaining(
        [/x" is not kept/, /z" is not kept/, /same.js" has new content/].map((text) =>
          expect.stringMatching(text),
        ),
      ),
    })
    expect(contentsOf(dir)).toMatchObject({ ...before, 'assets/old.js': 'old', 'static/deep/.empty': '' })
  })

  test('is not changed by a second run, even a day later', async () => {
    const [first, { dir, ...result }] = await history([0, 'a'], [1, 'b'])
    const state = () => [contentsOf(dir), statSync(join(dir, 'belay-assets.json')).mtimeMs]
    const before = state()
    expect(await keepAssets({ dir, from: first.dir, now: day(2) })).toEqual(result)
    expect(state()).toEqual(before)
  })

  test('is put back if a file cannot be moved into place', async () => {
    const dir = build('new')
    const from = folderWith({ 'assets/made/a.js': 'a', 'static/b.js': 'b' })
    const before = contentsOf(dir)
    const onProgress = () => writeFiles(dir, { static: 'in the way' })
    await expect(keepAssets({ dir, from, onProgress })).rejects.toThrow(KeepAssetsError)
    expect(contentsOf(dir)).toEqual({ ...before, static: 'in the way' })
  })

  test.each([['js\\**\\*.js'], ['./js/**'], ['js'], ['.\\js\\'], ['**/*.js']])(
    'is matched by the glob %s',
    async (glob) => {
      const [from, dir] = ['old', 'new'].map((name) =>
        folderWith({ [`js/deep/${name}.js`]: name, [`${name}.txt`]: name }),
      )
      expect(await keepAssets({ dir, from, include: [glob] })).toMatchObject({
        kept: ['js/deep/old.js'],
        added: ['js/deep/new.js'],
      })
    },
  )

  test('may have links that stay inside it, even in a cycle', async () => {
    const dir = build('a')
    symlinkSync('a.js', join(dir, 'assets/alias.js'))
    symlinkSync('.', join(dir, 'assets/loop'))
    expect((await keepAssets({ dir, from: folderWith() })).added).toEqual(['assets/a.js', 'assets/alias.js'])
  })
})

test.each([
  [
    'the last deploy, with no manifest',
    async (from, _, outside) => symlinkSync(join(outside, 'a.js'), join(from, 'assets/link.js')),
  ],
  [
    'the last deploy, listed',
    async (from, _, outside) => {
      writeFiles(from, {
        'belay-assets.json': JSON.stringify({
          version: 1,
          files: [{ path: 'assets/link/a.js', size: 1, sha256: SHA256_OF_A }],
        }),
      })
      symlinkSync(outside, join(from, 'assets/link'))
    },
  ],
  [
    'the new build',
    async (from, dir, outside) => {
      writeFiles(from, { 'static/b.js': 'b' })
      symlinkSync(outside, join(dir, 'static'))
    },
  ],
])('a symbolic link that leaves %s is refused, and nothing changes', async (_, arrange) => {
  const folders = [build('old'), build('new'), folderWith({ 'a.js': 'a' })]
  await arrange(...folders)
  const before = folders.map(contentsOf)
  await expect(keepAssets({ from: folders[0], dir: folders[1] })).rejects.toThrow(
    'symbolic link that leaves the folder',
  )
  expect(folders.map(contentsOf)).toEqual(before)
})

test('a site that goes silent times out', async () => {
  const site = await listen((_, response) => response.write('{'))
  onTestFinished(site.close)
  await expect(keepAssets({ dir: build('a'), from: site.origin, timeout: 100 })).rejects.toThrow(
    'timed out after 100 ms',
  )
})
