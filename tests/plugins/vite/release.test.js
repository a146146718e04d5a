import { join } from 'node:path'
import { beforeEach, describe, expect, test } from 'vitest'
import { buildReleases, packageOf, vite, VITE_MAJORS, withPlugin } from '../../support/bundlers.js'
import { contentsOf, folderWith, writeFiles } from '../../support/folders.js'

const APP = {
  'index.html': '<script type="module" src="./main.js"></script>',
  'other.html': '<script type="module" src="./other.js"></script>',
  'main.js': 'window.pages = [() => import("./a.js"), () => import("./b.js")]',
  'other.js': 'window.page = () => import("./b.js")',
  'a.js': 'import "./a.css"; export default "a"',
  'a.css': 'a { color: red }',
  'b.js': 'export default "b"',
}

const CHANGES = [
  { 'a.js': 'import "./a.css"; export default "A"' },
  { 'a.css': 'a { color: blue }' },
  { 'other.js': 'window.more = () => import("./b.js")' },
]

describe.each(VITE_MAJORS)('the release file on Vite %i', (major) => {
  // One folder for a test's builds, because Vite 8's own hashes depend on the project's path.
  let root

  async function filesOf(change, hasPlugin = true) {
    root = writeFiles(root ?? folderWith(), { ...APP, ...change })
    const config = {
      build: { rollupOptions: { input: ['index.html', 'other.html'].map((name) => join(root, name)) } },
    }
    const bundler = hasPlugin
      ? withPlugin(major, {}, config)
      : { build: vite(packageOf(major), () => config) }
    const { folders, remove } = await buildReleases(bundler, root, 1, '/')
    const files = contentsOf(folders[0])
    remove()
    return files
  }
  beforeEach(() => void (root = undefined))
  const releaseOf = (files) => JSON.parse(files['belay-release.json'])

  test('is in format 1, and the same source builds to the same bytes', async () => {
    const files = await filesOf()
    expect(releaseOf(files)).toEqual({
      format: 'belay-release',
      version: 1,
      id: expect.stringMatching(/^[\da-f]{20}$/),
      entries: Object.keys(files)
        .filter((name) => /(index|other)-.*js$/.test(name))
        .sort(),
    })
    expect(await filesOf()).toEqual(files)
  })

  test.each(CHANGES)('tells the change %j, and renames only what a plain build renames', async (change) => {
    const stemsKept = (before, after) =>
      Object.keys(after)
        .filter((name) => name in before && /^assets\/(?!preload|modulepreload)/.test(name))
        .map((name) => name.replace(/-[\w-]{8}\./, '.'))
    const [before, after] = [await filesOf(), await filesOf(change)]
    expect(releaseOf(after).entries).not.toEqual(releaseOf(before).entries)
    const keptByPlain = stemsKept(await filesOf({}, false), await filesOf(change, false))
    expect(keptByPlain).not.toEqual([])
    expect(stemsKept(before, after)).toEqual(expect.arrayContaining(keptByPlain))
  })
})
