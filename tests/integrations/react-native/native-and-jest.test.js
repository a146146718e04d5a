import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { mustRun, run } from '../../support/run.js'

const ROOT = join(import.meta.dirname, '../../..')
const TOOLS = join(ROOT, 'tests/integrations/react-native')
const APP = join(TOOLS, '.cache/app')

/** Puts in the app what npm would install from a folder: the package's own, or the root's as from a git URL. */
async function install(folder) {
  rmSync(APP, { recursive: true, force: true })
  mkdirSync(APP, { recursive: true })
  cpSync(join(TOOLS, 'app'), APP, { recursive: true })
  writeFileSync(join(APP, 'package.json'), '{}')
  const { files } = JSON.parse(readFileSync(join(ROOT, folder, 'package.json')))
  for (const path of ['package.json', ...files.filter((pattern) => !pattern.startsWith('!'))])
    cpSync(join(ROOT, folder, path), join(APP, 'node_modules/@belay/react', path), { recursive: true })
}

const inApp = (script, ...args) => [
  process.execPath,
  [join(TOOLS, 'node_modules', script), ...args],
  { cwd: APP },
]

async function expectJestToPass(jest, config) {
  const { code, stderr } = await run(
    ...inApp(`${jest}/bin/jest.js`, '--no-watchman', '--config', JSON.stringify(config)),
  )
  expect(code, stderr).toBe(0)
}

test.each(['packages/react', '.'])(
  'Jest 27, which reads no exports, finds both entries of %s',
  async (folder) => {
    await install(folder)
    await expectJestToPass('jest-27', { testRegex: 'jest-27.check', testEnvironment: 'jsdom', transform: {} })
  },
)

test("it runs under React Native's Jest preset", async () => {
  await install('packages/react')
  await expectJestToPass('jest', {
    preset: 'react-native',
    testRegex: 'native.check',
    testTimeout: 60_000,
    transformIgnorePatterns: ['node_modules/(?!.*react-native[/@+])', '@belay'],
  })
})

test('Metro bundles both entries', { timeout: 300_000 }, async () => {
  await install('packages/react')
  await mustRun(
    ...inApp(
      'metro/src/cli.js',
      'build',
      'index.js',
      '--platform',
      'android',
      '--no-minify',
      '--out',
      'bundle.js',
    ),
  )
  const bundle = readFileSync(join(APP, 'bundle.js'), 'utf8')
  expect([bundle.includes('needs a browser'), bundle.includes('retry=')]).toEqual([true, false])
})
