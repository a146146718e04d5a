import { readFileSync, rmSync } from 'node:fs'
import { createRequire, SourceMap } from 'node:module'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { BelayPlugin } from '@belay/webpack'
import { addPlugins, buildReleases, rspack2, webpack5, withWebpackPlugin } from '../../support/bundlers.js'
import { contentsOf, folderWith, writeFiles } from '../../support/folders.js'
import { run } from '../../support/run.js'
import { projectWith } from '../../do-no-harm/twins.js'

const require = createRequire(import.meta.url)
const RECOVER = { recover: true }

const APP = {
  'main.js': `import React, { lazy } from 'react'; window.all = [lazy(() => import('./a.js')), React.lazy(() => import('./b.js')), () => import('./c.js')]; window.landmark = 1`,
  ...Object.fromEntries([...'abc'].map((name) => [`${name}.js`, `export default () => '${name}'`])),
}

function appWith(files) {
  const root = projectWith(files)
  onTestFinished(() => rmSync(root, { recursive: true }))
  return root
}

async function filesOf(bundler, root) {
  const { folders, remove } = await buildReleases(bundler, root, 1, '/')
  onTestFinished(remove)
  return contentsOf(folders[0])
}

const entryIn = (files) => Object.keys(files).find((name) => /main.*js$/.test(name))

test.each([
  [{ attempts: 0 }, '@belay/webpack: set attempts to a number of at least 1.'],
  [{ timeout: 5000 }, 'there is no option timeout. Choose from: attempts, backoff, recover, entryGuard.'],
  [{ recover: { retry: -1 } }, 'recover.retry'],
  [{ entryGuard: { message: '' } }, 'entryGuard.message'],
  [null, 'give the options as an object'],
])('the options %j are refused with what to do', (options, sentence) => {
  expect(() => new BelayPlugin(options)).toThrow(sentence)
})

test('a browserslist that also names Node is still that of a page', async () => {
  const change = (config) => ({ ...config, target: 'browserslist:chrome 120, node 20' })
  const files = await filesOf(withWebpackPlugin(webpack5, RECOVER, change), appWith(APP))
  expect(files[entryIn(files)]).toContain('belayTries')
})

test('without @belay/react, recover says to install it, and the rest works', async () => {
  const script = (options) => `
    const { BelayPlugin } = require('${require.resolve('@belay/webpack')}')
    const config = { mode: 'production', entry: './main.js', plugins: [new BelayPlugin(${options})] }
    require('${require.resolve('webpack')}')(config, (error, stats) => { if (error || stats.hasErrors()) throw error })`
  const cwd = folderWith({ 'main.js': "import('./a.js')", 'a.js': 'console.log(1)' })
  const build = (options) => run(process.execPath, ['-e', script(options)], { cwd, env: {} })
  expect((await build('{ recover: true }')).stderr).toContain(
    'the recover option needs @belay/react. Install it',
  )
  expect(await build('')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('1 import is retried; 0 of them'),
  })
})

test('a @belay/react of another version fails a build with recover, and gets a warning without', async () => {
  const root = appWith({
    'main.js': "import('./a.js')",
    'a.js': 'console.log(1)',
    'node_modules/@belay/react/package.json': '{ "version": "0.0.1", "belayPluginFolder": "." }',
  })
  const warnings = []
  const infrastructureLogging = { console: { info() {}, warn: (line) => warnings.push(line) } }
  const bundler = (options) =>
    withWebpackPlugin(webpack5, options, (config) => ({ ...config, infrastructureLogging }))
  await expect(filesOf(bundler(RECOVER), root)).rejects.toThrow('Install the same version of both')
  await filesOf(bundler({}), root)
  expect(warnings).toEqual([expect.stringContaining('Install the same version of both')])
})

describe.each([webpack5, rspack2])('on $name', (base) => {
  async function build(root, options, change = (config) => config) {
    const lines = []
    const record = (line) => lines.push(line.replace('[@belay/webpack] ', ''))
    const infrastructureLogging = { console: { info: record, warn: record } }
    const files = await filesOf(
      withWebpackPlugin(base, options, (config) => change({ ...config, infrastructureLogging })),
      root,
    )
    return { files, lines }
  }

  test('the build counts what is retried and what survives a deploy, and warns of nothing', async () => {
    expect((await build(appWith(APP), RECOVER)).lines).toEqual([
      '3 imports are retried; 2 of them also survive a deploy.',
    ])
  })

  test('a file that does not use lazy is not touched, and recover says that it found nothing', async () => {
    const root = appWith({
      'main.js': "import React from 'react'; window.image = React.createElement('img', { loading: 'lazy' })",
    })
    const { files, lines } = await build(root, { recover: true, entryGuard: false })
    expect(files).toEqual(await filesOf(base, root))
    expect(lines[0]).toContain('recover found nothing to act on')
  })

  test.each(['node', 'webworker'])('a build for %s is left exactly as it is', async (target) => {
    const root = appWith(APP)
    const change = (config) => ({ ...config, target })
    expect(await build(root, RECOVER, change)).toEqual({
      files: await filesOf({ build: base.changed(change) }, root),
      lines: [],
    })
  })

  test('the build has one copy of the loop, also if a worker uses lazy', async () => {
    const root = appWith({
      ...APP,
      'main.js': `${APP['main.js']}; new Worker(new URL('./worker.js', import.meta.url))`,
      'worker.js': "import { lazy } from 'react'; self.Part = lazy(() => import('./a.js'))",
    })
    const { files } = await build(root, RECOVER)
    expect(
      Object.values(files)
        .join()
        .match(/["']pointless["']/g),
    ).toHaveLength(1)
  })

  test("a worker in a page's build gets no tries", async () => {
    const root = appWith({
      ...APP,
      'main.js': `${APP['main.js']}; new Worker(new URL('./worker.js', import.meta.url))`,
      'worker.js': "self.isWorker = import('./inner.js')",
      'inner.js': 'console.log(1)',
    })
    const { files } = await build(root, RECOVER)
    const withTries = Object.keys(files).filter(
      (name) => name.endsWith('.js') && files[name].includes('finishedImports'),
    )
    expect(Object.values(files).join()).toContain('isWorker')
    expect(withTries).toEqual([entryIn(files)])
  })

  test("source maps still lead to the line and the column, through another loader's map", async () => {
    const root = appWith({
      ...APP,
      'shift.cjs': `module.exports = function (code) {
        const { MagicString } = require('${createRequire(require.resolve('@belay/webpack')).resolve('magic-string')}')
        const shifted = new MagicString(code).prepend('\\n\\n')
        this.callback(null, shifted.toString(), JSON.parse(shifted.generateMap({ source: this.resourcePath, hires: true, includeContent: true }).toString()))
      }`,
    })
    const rules = [{ test: /main\.js$/, loader: join(root, 'shift.cjs') }]
    const { files } = await build(root, RECOVER, (config) => ({
      ...config,
      devtool: 'source-map',
      module: { rules },
    }))
    const code = files[entryIn(files)]
    const lines = code.slice(0, code.indexOf('landmark')).split('\n')
    expect(
      new SourceMap(JSON.parse(files[`${entryIn(files)}.map`])).findEntry(
        lines.length - 1,
        lines.at(-1).length,
      ),
    ).toMatchObject({
      originalSource: expect.stringMatching(/main\.js$/),
      originalLine: 0,
      originalColumn: APP['main.js'].indexOf('landmark'),
    })
  })

  test('the persistent cache gives the same build, and follows a change of a file or an option', async () => {
    const root = appWith(APP)
    const directory = join(root, 'cache')
    const cache =
      base === webpack5
        ? { type: 'filesystem', cacheDirectory: directory }
        : { type: 'persistent', storage: { type: 'filesystem', directory } }
    const cached = (options) => build(root, options, (config) => ({ ...config, cache }))
    const first = await cached(RECOVER)
    expect(Object.keys(contentsOf(directory))).not.toEqual([])
    expect(await cached(RECOVER)).toEqual(first)

    const options = { attempts: 7, recover: { retry: 5 } }
    expect(await cached(options)).toEqual(await build(root, options))
    writeFiles(root, {
      'c.js': "import { lazy } from 'react'; export default lazy(() => import('./d.js'))",
      'd.js': 'export default 1',
    })
    expect((await cached(RECOVER)).lines).toEqual(['4 imports are retried; 3 of them also survive a deploy.'])
  })

  test("a hot update has none of the plugin's code", async () => {
    const bundle = base === webpack5 ? require('webpack') : (await import('@rspack/core')).rspack
    const root = appWith(APP)
    const config = {
      mode: 'development',
      devtool: false,
      context: root,
      entry: './main.js',
      output: { path: join(root, 'dist') },
      plugins: [],
    }
    const compiler = bundle(
      addPlugins(config, new bundle.HotModuleReplacementPlugin(), new BelayPlugin(RECOVER)),
    )
    let builds = 0
    const watching = compiler.watch({}, () => builds++)
    onTestFinished(() => new Promise((resolve) => watching.close(resolve)))
    await expect.poll(() => builds).toBeGreaterThan(0)
    writeFiles(root, { 'a.js': "export default () => 'changed'" })
    const updates = () =>
      Object.keys(contentsOf(join(root, 'dist'))).filter((name) => name.endsWith('hot-update.js'))
    const text = () =>
      updates()
        .map((name) => readFileSync(join(root, 'dist', name), 'utf8'))
        .join()
    await expect.poll(text).toContain('changed')
    expect(text()).not.toMatch(/belay/i)
  })
})
