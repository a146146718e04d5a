import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { contentsOf, folderWith } from '../support/folders.js'
import { run } from '../support/run.js'

const ROOT = join(import.meta.dirname, '../..')
const PATHS = ['.', ...readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}`)].map((folder) =>
  join(folder, 'package.json'),
)

async function setVersion(...args) {
  const cwd = folderWith(Object.fromEntries(PATHS.map((path) => [path, readFileSync(join(ROOT, path))])))
  const before = contentsOf(cwd)
  const result = await run(process.execPath, [join(ROOT, 'scripts/set-version.js'), ...args], { cwd })
  const after = contentsOf(cwd)
  return { ...result, before, after, manifests: PATHS.map((path) => JSON.parse(after[path])) }
}

test('sets the version everywhere, and the range by which packages name each other', async () => {
  const { before, manifests } = await setVersion('7.1.0-beta.1')
  expect(new Set(manifests.map(({ version }) => version))).toEqual(new Set(['7.1.0-beta.1']))
  expect(manifests.flatMap(({ peerDependencies }) => peerDependencies?.['@belay/react'] ?? [])).toEqual([
    '^7.1.0-beta.1',
    '^7.1.0-beta.1',
  ])
  expect(manifests.map(({ repository }) => repository)).toEqual(
    PATHS.map((path) => JSON.parse(before[path]).repository),
  )
})

test("sets the repository's address, with each package's folder", async () => {
  const { manifests } = await setVersion('1.0.0', 'https://example.com/team/belay.git')
  expect(manifests.map(({ repository }) => repository)).toEqual(
    PATHS.map((path) => ({
      type: 'git',
      url: 'git+https://example.com/team/belay.git',
      directory: /^packages\/[^/]+/.exec(path)?.[0],
    })),
  )
})

test.each([[[]], [['v1']], [['1.0.0', 'example.com']], [['1.0.0', 'https://example.com', 'more']]])(
  'refuses %j, and changes nothing',
  async (args) => {
    const { code, stderr, before, after } = await setVersion(...args)
    expect([code, stderr, after]).toEqual([2, expect.stringContaining('Usage'), before])
  },
)
