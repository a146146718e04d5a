import { readFileSync } from 'node:fs'
import { SourceMap } from 'node:module'
import { join } from 'node:path'
import { createLogger, resolveConfig } from 'vite'
import { describe, expect, test } from 'vitest'
import belay, { entryGuardHash } from '@belay/vite'
import { APP } from '../../matrix/runFault.js'
import { buildReleases, packageOf, vite, VITE_MAJORS, withPlugin } from '../../support/bundlers.js'
import { contentsOf } from '../../support/folders.js'
import { built, IMPORTS_APP } from './build.js'

const worker = { format: 'es' }
const named = (files, pattern) => Object.entries(files).filter(([name]) => pattern.test(name))

test.each([
  [{ attempts: 0 }, 'attempts'],
  [{ backoff: () => 1 }, 'backoff'],
  [{ timeout: '15s' }, 'timeout'],
  [{ timeout: NaN }, 'timeout'],
  [{ retries: 3 }, 'retries'],
  [{ ssr: 'yes' }, 'ssr'],
  [{ entryGuard: 'Oops' }, 'entryGuard'],
  [{ entryGuard: { message: 5 } }, 'entryGuard.message'],
  [{ entryGuard: { label: 'Go' } }, 'entryGuard.label'],
  [null, 'options'],
])('the options %j are refused by name', (options, name) => {
  expect(() => belay(options)).toThrow(name)
})

test('entryGuardHash checks its options too', () => {
  expect(() => entryGuardHash({ entryGuard: {} })).toThrow('entryGuard')
})

test('it takes no part in vite dev', async () => {
  const { plugins } = await resolveConfig({ configFile: false, plugins: [belay({ ssr: true })] }, 'serve')
  expect(plugins.filter(({ name }) => name.startsWith('belay'))).toEqual([])
})

describe.each(VITE_MAJORS)('on Vite %i', (major) => {
  const without = (config) => ({ build: vite(packageOf(major), () => config) })
  const filesOf = async (bundler) => contentsOf((await built(bundler))[0])

  test('a library and a worker are left exactly as they are', async () => {
    const library = {
      worker,
      build: { lib: { entry: join(IMPORTS_APP, 'main.js'), formats: ['es'], fileName: 'lib' } },
    }
    expect(await filesOf(withPlugin(major, {}, library))).toEqual(await filesOf(without(library)))
    const workers = named(await filesOf(withPlugin(major, {}, { worker })), /worker/i)
    expect(workers).toHaveLength(2)
    expect(workers).toEqual(named(await filesOf(without({ worker })), /worker/i))
  })

  test('the build warns once, and goes on, if the helper is not as it should be', async () => {
    const rename = {
      name: 'another-vite',
      transform: (code, id) =>
        id.includes('preload-helper') ? code.replaceAll('assetsURL', 'toAddress') : null,
    }
    const warnings = []
    const customLogger = { ...createLogger('silent'), warn: (line) => warnings.push(line) }
    const files = await filesOf(withPlugin(major, {}, { worker, plugins: [rename], customLogger }))
    expect(warnings.filter((line) => line.includes('preload helper'))).toHaveLength(1)
    expect(files['index.html']).toContain('data-belay')
  })

  test('source maps still lead to the source', async () => {
    const files = await filesOf(withPlugin(major, {}, { worker, build: { sourcemap: true } }))
    const [[name, code]] = named(files, /index-.*js$/)
    const lines = code.slice(0, code.indexOf('marginLeft')).split('\n')
    const found = new SourceMap(JSON.parse(files[`${name}.map`])).findEntry(
      lines.length - 1,
      lines.at(-1).length,
    )
    const source = readFileSync(join(IMPORTS_APP, 'main.js'), 'utf8').split('\n')
    expect(found.originalSource).toMatch(/main\.js$/)
    expect(source[found.originalLine].slice(found.originalColumn)).toMatch(/^marginLeft/)
  })

  test('entryGuard: false leaves the HTML alone', async () => {
    expect((await filesOf(withPlugin(major, { entryGuard: false }, { worker })))['index.html']).not.toMatch(
      /belay|<script>/,
    )
  })

  test("an app with Belay's lazy has the code for a retry once, with the plugin or without", async () => {
    for (const bundler of [without({}), withPlugin(major)]) {
      const { folders, remove } = await buildReleases(bundler, APP)
      const code = named(contentsOf(folders[0]), /\.js$/).map(([, text]) => text)
      remove()
      expect(code.join().match(/retry=/g)).toHaveLength(1)
    }
  })
})
