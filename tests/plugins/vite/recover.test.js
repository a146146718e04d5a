import { rmSync } from 'node:fs'
import { SourceMap } from 'node:module'
import { join } from 'node:path'
import { createLogger, createServer } from 'vite'
import { describe, expect, onTestFinished, test } from 'vitest'
import belay from '@belay/vite'
import { VITE_MAJORS, withPlugin } from '../../support/bundlers.js'
import { contentsOf, folderWith, writeFiles } from '../../support/folders.js'
import { inChromium, sees } from '../../support/page.js'
import { run } from '../../support/run.js'

const RECOVER = { recover: true }
const HTML = '<head></head><div id="root"></div><script type="module" src="./main.js"></script>'

/** Each way to reach React's `lazy`, as the start of a module that then exports what it made. */
const FORMS = {
  named: "import { useState, lazy } from 'react'; useState.name; const make = lazy",
  renamed: "import { lazy as later } from 'react'; const make = later",
  default: "import React from 'react'; const make = React.lazy",
  mixed: "import React, { memo } from 'react'; memo.name; const { lazy: make } = React",
  namespace: "import * as React from 'react'; const make = React.lazy",
  passedOn: "import { lazy as make } from './barrel.js'",
}

/** The page lists the forms that gave Belay's `lazy`, which alone has `prefetch`. */
const APP = {
  'index.html': HTML,
  'barrel.js': "export { lazy, memo } from 'react'",
  'Page.js': "export default () => 'The page'",
  'node_modules/kit/package.json': '{ "name": "kit", "type": "module", "main": "index.js" }',
  'node_modules/kit/index.js': "import { lazy } from 'react'; export default lazy(async () => ({}))",
  ...Object.fromEntries(
    Object.entries(FORMS).map(([name, start]) => [
      `${name}.js`,
      `${start}\nexport default make(() => import('./Page.js'))`,
    ]),
  ),
  'made.js': `
    ${Object.keys(FORMS)
      .map((name) => `import ${name}Form from './${name}.js'`)
      .join('\n')}
    import kitForm from 'kit'
    const made = { ${[...Object.keys(FORMS), 'kit'].map((name) => `${name}: ${name}Form`)} }
    export const Page = namedForm
    export const protectedForms = Object.keys(made).filter((name) => made[name].prefetch).join()`,
  'main.js': `
    import { createElement as h, Suspense } from 'react'
    import { createRoot } from 'react-dom/client'
    import { Page, protectedForms } from './made.js'
    document.title = protectedForms
    createRoot(document.getElementById('root')).render(h(Suspense, null, h(Page)))`,
}

let count = 0

/** Inside the workspace, where the app finds React and Belay. */
function appWith(files) {
  const root = join(import.meta.dirname, `../../.cache/recover-${count++}`)
  onTestFinished(() => rmSync(root, { recursive: true, force: true }))
  return writeFiles(root, { 'package.json': '{ "type": "module" }', ...files })
}

async function build(major, root, options, config) {
  const lines = []
  const record = (line) => lines.push(line)
  const customLogger = { ...createLogger('silent'), info: record, warn: record }
  const outDir = join(root, 'dist')
  await withPlugin(major, options, { customLogger, ...config }).build(root, outDir, 1, '/', {
    isHashed: true,
  })
  return { files: contentsOf(outDir), report: lines.filter((line) => line.includes('@belay/vite')) }
}

test.each([
  [{ recover: 'yes' }, 'recover'],
  [{ recover: { onVerdict() {} } }, 'recover.onVerdict'],
  [{ recover: { retry: -1 } }, 'recover.retry'],
  [{ recover: { holdForTyping: 'no' } }, 'recover.holdForTyping'],
])('the options %o are refused by name', (options, name) => {
  expect(() => belay(options)).toThrow(name)
})

test('without @belay/react, the build says to install it', async () => {
  const cwd = folderWith({
    'index.html': HTML,
    'main.js': '',
    'vite.config.mjs': `import belay from '${join(import.meta.dirname, '../../../packages/vite/dist/index.js')}'
      export default { plugins: [belay({ recover: true })] }`,
  })
  const vite = join(import.meta.dirname, '../../node_modules/vite/bin/vite.js')
  expect(await run(process.execPath, [vite, 'build'], { cwd, env: {} })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('the recover option needs @belay/react. Install it'),
  })
})

describe.each(VITE_MAJORS)('on Vite %i', (major) => {
  test("in the server's build, each form of the app's own lazy is Belay's, and a library's is left alone", async () => {
    const root = appWith(APP)
    await build(major, root, RECOVER, { build: { ssr: 'made.js' }, ssr: { external: ['@belay/react'] } })
    const { protectedForms } = await import(join(root, 'dist/made.js'))
    expect(protectedForms).toBe(Object.keys(FORMS).join())
  })

  test('source maps still lead to the line and the column', async () => {
    const source =
      "import React, { lazy, memo } from 'react'; window.pages = [memo, React.lazy, lazy(() => import('./Page.js'))]; window.landmark = 1"
    const root = appWith({ ...APP, 'main.js': source })
    const { files } = await build(major, root, RECOVER, { build: { sourcemap: true } })
    const [name, code] = Object.entries(files).find(([path]) => /index-.*js$/.test(path))
    const lines = code.slice(0, code.indexOf('landmark')).split('\n')
    const map = new SourceMap(JSON.parse(files[`${name}.map`]))
    expect(map.findEntry(lines.length - 1, lines.at(-1).length)).toMatchObject({
      originalSource: expect.stringMatching(/main\.js$/),
      originalLine: 0,
      originalColumn: source.indexOf('landmark'),
    })
  })

  test("a file that does not use lazy is not touched, and React stays React's own object", async () => {
    const root = appWith({
      'index.html': HTML,
      'main.js':
        "import React from 'react'; window.all = [React, React.createElement('img', { loading: 'lazy' })]",
    })
    const scriptsOf = ({ files }) => Object.entries(files).filter(([name]) => name.endsWith('.js'))
    expect(scriptsOf(await build(major, root, RECOVER))).toEqual(scriptsOf(await build(major, root, {})))
  })

  test('the build warns of a vite:preloadError listener that reloads, in a module and in the page', async () => {
    const listener = "addEventListener('vite:preloadError', () => location.reload())"
    const root = appWith({
      ...APP,
      'index.html': `${HTML}<script>${listener}</script>`,
      'main.js': `${APP['main.js']}\n;${listener}`,
    })
    const warnings = (await build(major, root, RECOVER)).report.slice(0, -1)
    expect(warnings).toEqual(
      ['main.js', 'index.html'].map((file) =>
        expect.stringMatching(`${file} has a vite:preloadError.*Remove it`),
      ),
    )
  })

  test.each([{}, RECOVER])(
    'with %o, the build counts what it protects and names the rest',
    async (options) => {
      const root = appWith({
        'index.html': HTML,
        'a.js': 'export default 1',
        'b.js': 'export default 2',
        'main.js':
          "window.all = [() => import('./a.js'), () => import('./b.js'), (url) => import(/* @vite-ignore */ url)]",
      })
      expect((await build(major, root, options)).report).toEqual([
        '@belay/vite does not protect import(url) in main.js, whose file the build cannot know.',
        ...(options.recover ? [expect.stringContaining('recover found nothing to act on')] : []),
        '@belay/vite: 2 imports are retried; 0 of them also survive a deploy.',
      ])
    },
  )
})

test('a file that is left for Rolldown to compile builds, and is named', async () => {
  const root = appWith({
    'index.html': HTML.replace('main.js', 'main.ts'),
    'main.ts':
      "import { lazy } from 'react'\nconst Page: object = lazy(() => import('./Page.js'))\nconsole.log(Page)",
    'Page.js': APP['Page.js'],
  })
  const { report } = await build(8, root, RECOVER, { oxc: false })
  expect(report[0]).toMatch(/does not protect any lazy in .*main\.ts, which is not compiled/)
})

inChromium('recover in vite dev', (open) => {
  test("each form of the app's own lazy is Belay's, and the page loads once", async () => {
    const server = await createServer({
      root: appWith(APP),
      configFile: false,
      logLevel: 'silent',
      plugins: [belay(RECOVER)],
      server: { host: '127.0.0.1', port: 0 },
    })
    onTestFinished(() => server.close())
    await server.listen()
    const page = await open(server.resolvedUrls.local[0], { expected: /\[vite\]|DevTools/ })
    await sees(page, 'The page')
    expect([await page.title(), page.loads]).toEqual([Object.keys(FORMS).join(), 1])
  })
})
