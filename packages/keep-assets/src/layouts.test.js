import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { contentsOf, folderWith } from '../../../tests/support/folders.js'
import { BIN, cli, MANIFEST, setUp, status } from '../../../tests/support/keep-assets.js'
import { run } from '../../../tests/support/run.js'
import { keepAssets } from './index'

const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, '']))
const page = (script) => `<script src="/${script}"></script>`
const routerBuild = (hash) => empty(`client/assets/manifest-${hash}.js`, 'server/index.js')

test.each([
  ['assets/Home-2hbzgslm.js', 'assets/index-1a2b3c4d.js'],
  ['assets/Home-abcdefgh.css.map', 'assets/index-1a2b3c4d.js'],
  ['_astro/react.Dgiprwaq.js', '_astro/App.CcS-x4zF.js'],
  ['static/js/async/x.abcdefabcd.js', 'static/js/index.c094fb449f.js'],
])('%s is kept as hashed, though its hash looks like a word', async (old, current) => {
  const result = await keepAssets({ dir: folderWith(empty(current)), from: folderWith(empty(old)) })
  expect(result).toMatchObject({ kept: [old], warnings: [] })
})

test.each(['assets/salaries.pdf', 'assets/Annual-Overview.pdf'])(
  'a deleted %s is still named',
  async (path) => {
    const from = folderWith({ ...routerBuild('00000001'), [`client/${path}`]: '' })
    const { warnings } = await keepAssets({ dir: folderWith(routerBuild('00000002')), from })
    expect(warnings).toEqual([expect.stringContaining(`"${path}" has no hash`)])
  },
)

test('an old release file is never carried over', async () => {
  const from = folderWith(empty('belay-release.json', 'shop/belay-release.json', 'a.1a2b3c4d.js'))
  const result = await keepAssets({ dir: folderWith(empty('b.1a2b3c4d.js')), from, include: ['**'] })
  expect(result).toMatchObject({ kept: ['a.1a2b3c4d.js'], warnings: [] })
})

test('between two output folders, globs, paths and the dates of an earlier manifest still count from there', async () => {
  const [kept, expired] = ['client/assets/manifest-00000001.js', 'client/assets/old-00000000.js']
  const sha256 = 'e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855'
  const files = [
    { path: kept, size: 0, sha256 },
    { path: expired, size: 0, sha256, retiredAt: '2020-01-01T00:00:00.000Z' },
  ]
  const from = folderWith({ ...empty(kept, expired), [MANIFEST]: JSON.stringify({ version: 1, files }) })
  const dir = folderWith(routerBuild('00000002'))
  expect(await keepAssets({ dir, from, include: ['client/assets/**'] })).toMatchObject({
    kept: [kept],
    expired: [expired],
  })
})

test.each([
  [{}, /no build in \.next, out, build, dist/],
  [empty('dist/index.html', 'build/index.html'), /each of build and dist/],
])('with no folder named, it does not guess: %j', async (files, message) => {
  const result = await run(process.execPath, [BIN, '--from', folderWith()], { cwd: folderWith(files) })
  expect(result).toMatchObject({ code: 2, stderr: expect.stringMatching(message) })
})

describe('a run that protects nothing', () => {
  const live = {
    files: { 'index.html': page('assets/a-1a2b3c4d.js'), 'assets/a-1a2b3c4d.js': '' },
    hasManifest: false,
  }

  test.each([
    ['too high', '', 'www'],
    ['too low', 'www/assets', 'www'],
  ])('fails when the folder is %s, and names the right one', async (_, given, right) => {
    const { dir, before, origin } = await setUp({}, { ...live, build: empty('www/assets/b-1a2b3c4d.js') })
    const { code, stderr } = await cli(join(dir, given), '--from', origin)
    expect([code, stderr, contentsOf(dir)]).toEqual([
      1,
      expect.stringContaining(`perhaps "${join(dir, right)}"`),
      before,
    ])
  })

  test('ends by saying so when the site has none of its listed scripts', async () => {
    const { deploy } = await setUp({ 'assets/a.js': status(404), 'assets/b.js': status(404) })
    expect((await deploy()).stdout).toMatch(/NOT protected.*\n$/)
  })
})

test("under Vercel's adapter for Next.js, it fills the copy that is deployed", async () => {
  const build = (name) => empty('BUILD_ID', `static/${name}`, `output/static/_next/static/${name}`)
  const dir = folderWith(build('chunks/new.js'))
  await keepAssets({ dir, from: folderWith(build('chunks/old.js')) })
  expect(Object.keys(contentsOf(join(dir, 'output/static/_next/static'))).sort()).toEqual([
    MANIFEST,
    'chunks',
    'chunks/new.js',
    'chunks/old.js',
  ])
})

describe('a first run', () => {
  async function withSmallHeap(files) {
    const { origin, dir } = await setUp({}, { files, hasManifest: false })
    return run(process.execPath, ['--max-old-space-size=512', BIN, dir, '--from', origin, '--json'])
  }

  test('reads a stylesheet of 19 MB to its end, with a heap of 512 MB', async () => {
    const { stdout } = await withSmallHeap({
      'index.html': `${page('assets/a.js')}<link rel=stylesheet href=/assets/a.css>`,
      'assets/a.css': `${'.a{b:c(1,2) "\\""}'.repeat(1_100_000)}p{d:url( "last.png" ),URL(very-last.png)}`,
      ...empty('assets/a.js', 'assets/last.png', 'assets/very-last.png'),
    })
    expect(JSON.parse(stdout).kept).toHaveLength(4)
  })

  test.each([
    ['an inline script', (paths) => `<script>${JSON.stringify(paths)}</script>`],
    ['an inline stylesheet', (paths) => `<style>p{d:${paths.map((path) => `url(${path})`)}}</style>`],
    ['a srcset', (paths) => `<img srcset="${paths}">`],
  ])('reads 150,000 paths in %s', async (_, toHtml) => {
    const paths = Array.from({ length: 150_000 }, (_, index) => `photos/${index}.png`)
    const { stdout } = await withSmallHeap({
      'index.html': page('assets/a.js') + toHtml(paths),
      'assets/a.js': '',
    })
    expect(JSON.parse(stdout).kept).toEqual(['assets/a.js'])
  })
})

describe("a first run finds webpack's chunks", () => {
  const runtime = (namers) =>
    `r.l=()=>{e.name="ChunkLoadError";e.message="Loading chunk "+t};${namers};r.e(7)`

  async function firstRun(namers, chunks, isInline) {
    const files = {
      'index.html': page('main.1a2b3c4d.js') + (isInline ? `<script>${runtime(namers)}</script>` : ''),
      'main.1a2b3c4d.js': isInline ? '' : runtime(namers),
      ...chunks,
    }
    const { origin, dir } = await setUp({}, { files, hasManifest: false })
    return keepAssets({ dir, from: origin })
  }

  test.each([
    [
      'a table of names and one of hashes',
      'r.u=e=>"js/"+({7:"cart"}[e]||e)+"."+{7:"aaaa1111",9:"bbbb2222"}[e]+".js"',
      ['js/9.bbbb2222.js', 'js/cart.aaaa1111.js'],
    ],
    [
      'a condition',
      'r.u=e=>9===e?"js/nine.bbbb2222.js":`js/${e}.aaaa1111.js`',
      ['js/7.aaaa1111.js', 'js/nine.bbbb2222.js'],
    ],
    [
      'code that is not minified',
      'r.u=function(id){if(id===9)return "9.bbbb2222.js";return ""+id+".aaaa1111.js"}',
      ['7.aaaa1111.js', '9.bbbb2222.js'],
    ],
    ["the build's hash", 'r.h=()=>"aaaa1111ffff";r.u=e=>e+"."+r.h().slice(0,8)+".js"', ['7.aaaa1111.js']],
    [
      'stylesheets',
      'r.u=e=>e+".aaaa1111.js";r.miniCssF=e=>"css/"+e+"."+{7:"cccc3333"}[e]+".css"',
      ['7.aaaa1111.js', 'css/7.cccc3333.css'],
    ],
  ])('from %s', async (_, namers, chunks) => {
    for (const isInline of [false, true])
      expect(await firstRun(namers, empty(...chunks), isInline)).toMatchObject({
        kept: [...chunks, 'main.1a2b3c4d.js'],
        warnings: [],
      })
  })

  test('that only another chunk asks for', async () => {
    const { kept } = await firstRun('r.u=e=>e+".aaaa1111.js"', {
      '7.aaaa1111.js': 'r.e("deep")',
      'deep.aaaa1111.js': '',
    })
    expect(kept).toContain('deep.aaaa1111.js')
  })

  test('and runs nothing: where it would have to, it gives the remedy', async () => {
    const { warnings } = await firstRun('r.u=e=>process.exit(9)', {})
    expect(warnings).toEqual([expect.stringMatching(/main.*give --from the last deploy's folder/)])
  })
})

test('--help has the defaults of the manual', async () => {
  const manual = readFileSync(join(import.meta.dirname, '../../../docs/keep-assets.md'), 'utf8').replaceAll(
    '`',
    '',
  )
  const defaults = (await cli('--help')).stdout.match(/Default: .*/g)
  expect(defaults.map((text) => [text, manual.includes(`${text}.`)])).toEqual([
    [expect.stringContaining('assets/**'), true],
    ['Default: 14', true],
  ])
})
