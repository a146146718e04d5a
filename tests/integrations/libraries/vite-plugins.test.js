/** The one line beside the plugins that React apps commonly have, on either side of each. */
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { contentsOf } from '../../support/folders.js'
import { inChromium, sees } from '../../support/page.js'
import { faults } from '../../support/site.js'
import { HTML } from '../../do-no-harm/twins.js'
import { LINE, projectForTest, runTool, serve, viteBuild } from './project.js'

const APP = {
  'index.html': HTML.replace('main.js', 'main.jsx'),
  'main.jsx': `
    import React, { Suspense, useState } from 'react'
    import { createRoot } from 'react-dom/client'
    const Part = React.lazy(() => import('./Part.jsx'))
    function App() {
      const [isOpen, setIsOpen] = useState(false)
      return <Suspense>{isOpen ? <Part /> : <button onClick={() => setIsOpen(true)}>Open</button>}</Suspense>
    }
    createRoot(document.getElementById('root')).render(<App />)`,
  'Part.jsx': 'export default function Part() { return <p>The part</p> }',
}

const REACT = "import react from '@vitejs/plugin-react'"

/** `meetsNo503` is for one file that has it all, and for SystemJS, which keeps a failure until a reload. */
const NEIGHBOURS = {
  'the React Compiler': {
    imports:
      "import react, { reactCompilerPreset } from '@vitejs/plugin-react'\nimport babel from '@rolldown/plugin-babel'",
    plugins: 'react(), babel({ presets: [reactCompilerPreset()] })',
  },
  SWC: { imports: "import react from '@vitejs/plugin-react-swc'", plugins: 'react()' },
  Tailwind: {
    imports: "import tailwind from '@tailwindcss/vite'",
    plugins: 'tailwind()',
    files: {
      'Part.jsx': `import './part.css'\n${APP['Part.jsx']}`,
      'part.css': "@import 'tailwindcss';\n.lazy { color: red }",
    },
  },
  SVGR: {
    imports: "import svgr from 'vite-plugin-svgr'",
    plugins: 'svgr()',
    files: {
      'Part.jsx': "import Icon from './icon.svg?react'\nexport default () => <p><Icon />The part</p>",
      'icon.svg': '<svg xmlns="http://www.w3.org/2000/svg" class="lazy"/>',
    },
  },
  'vite-plugin-pwa': {
    imports: "import { VitePWA } from 'vite-plugin-pwa'",
    plugins: 'VitePWA({ injectRegister: false })',
  },
  "Sentry's plugin": {
    imports: "import { sentryVitePlugin } from '@sentry/vite-plugin'",
    plugins:
      "sentryVitePlugin({ telemetry: false, silent: true, release: { name: 'a', create: false, finalize: false }, sourcemaps: { disable: 'disable-upload' } })",
    config: 'build: { sourcemap: true }',
  },
  'a compression plugin': {
    imports: "import { compression } from 'vite-plugin-compression2'",
    plugins: "compression({ algorithms: ['gzip'] })",
  },
  'a single-file plugin': {
    imports: "import { viteSingleFile } from 'vite-plugin-singlefile'",
    plugins: 'viteSingleFile()',
    meetsNo503: true,
  },
  'plugin-legacy': { imports: "import legacy from '@vitejs/plugin-legacy'", plugins: 'legacy()' },
  'plugin-legacy with no modern chunks': {
    imports: "import legacy from '@vitejs/plugin-legacy'",
    plugins: 'legacy({ renderModernChunks: false })',
    meetsNo503: true,
  },
  'Module Federation': {
    imports: "import { federation } from '@module-federation/vite'",
    plugins: "federation({ name: 'host', dts: false, shared: ['react', 'react-dom'] })",
  },
}

const configWith = ({ imports = '', plugins = '', config = '' }, order = (own) => [own, LINE]) => `
  import belay from '@belay/vite'
  ${imports}
  export default { plugins: [${order(plugins).filter(Boolean)}], ${config} }`

const projectBeside = (neighbour, order) =>
  projectForTest({ ...APP, ...neighbour.files, 'vite.config.js': configWith(neighbour, order) })

inChromium('the one line', (open) => {
  describe.each([
    ['after', (own) => [own, LINE]],
    ['before', (own) => [LINE, own]],
  ])('%s', (_, order) => {
    test.each(Object.keys(NEIGHBOURS))(
      '%s: the app runs, survives a 503, and the build warns of nothing',
      async (name) => {
        const { folder, said } = await viteBuild(projectBeside(NEIGHBOURS[name], order))
        expect(said.filter((line) => !/ retried; /.test(line))).toEqual([])
        for (const file of Object.keys(contentsOf(folder)).filter((path) => path.endsWith('.gz')))
          expect(`${gunzipSync(readFileSync(join(folder, file)))}`).toBe(
            readFileSync(join(folder, file.slice(0, -3)), 'utf8'),
          )

        const site = await serve(folder)
        if (!NEIGHBOURS[name].meetsNo503) site.fail(/Part.*js$/, faults.unavailable, 1)
        const page = await open(site.url)
        await page.click('text=Open')
        await sees(page, 'The part')
        expect([page.loads, site.unmetFaults()]).toEqual([1, []])
      },
    )
  })

  test('a bundle that is inlined into a page at about:blank runs', async () => {
    const { folder } = await viteBuild(projectBeside(NEIGHBOURS['a single-file plugin']))
    const page = await open('about:blank')
    await page.setContent(readFileSync(join(folder, 'index.html'), 'utf8'))
    await page.click('text=Open')
    await sees(page, 'The part')
  })

  test("under Module Federation, a 503 that lasts on the real entry shows the guard's message, and its button works", async () => {
    const site = await serve((await viteBuild(projectBeside(NEIGHBOURS['Module Federation']))).folder)
    const restore = site.fail(
      { test: (path, file) => path.endsWith('.js') && /["`]Open["`]/.test(`${file?.body}`) },
      faults.unavailable,
    )
    const page = await open(site.url, { expected: /dynamically imported|Failed to load chunk/ })
    await sees(page, 'This page did not load.')
    restore()
    await page.getByRole('button', { name: 'Reload' }).click()
    await sees(page, 'Open')
  })
})

test('a second, classic entry is not touched', async () => {
  const neighbour = {
    files: {
      'sw.js':
        "self.addEventListener('message', (event) => event.data === 'import' && console.log(\"import('x')\"))",
    },
    config:
      "build: { rollupOptions: { input: ['index.html', 'sw.js'], output: { entryFileNames: '[name].js' } } }",
  }
  const workers = []
  for (const order of [undefined, () => []])
    workers.push(contentsOf((await viteBuild(projectBeside(neighbour, order))).folder)['sw.js'])
  expect(workers).toEqual([workers[1], expect.stringContaining('message')])
})

test('a config in CommonJS builds, on Vite 5', async () => {
  const config = `const belay = require('@belay/vite').default; module.exports = { esbuild: { jsx: 'automatic' }, plugins: [${LINE}] }`
  const { said } = await viteBuild(projectForTest({ ...APP, 'vite.config.cjs': config }), {
    vite: '../../node_modules/vite-5',
  })
  expect(said).toEqual(['@belay/vite: 1 import is retried; 1 of them also survives a deploy.'])
})

inChromium('Storybook', (open) => {
  test("takes the app's config with the one line, and shows a story with a lazy part", async () => {
    const root = projectForTest({
      ...APP,
      'vite.config.js': configWith({ imports: REACT, plugins: 'react()' }),
      '.storybook/main.js': `export default {
        framework: '@storybook/react-vite', stories: ['../*.stories.jsx'], core: { disableTelemetry: true, disableWhatsNewNotifications: true } }`,
      'Part.stories.jsx': `import { lazy, Suspense } from 'react'
        const Part = lazy(() => import('./Part.jsx'))
        export default { title: 'Part' }
        export const Plain = () => <Suspense><Part /></Suspense>`,
    })
    const { code, output } = await runTool(
      root,
      'node_modules/storybook/dist/bin/dispatcher.js',
      ['build', '--disable-telemetry', '-o', 'dist'],
      {
        HOME: root,
      },
    )
    expect(code, output).toBe(0)
    const page = await open(`${(await serve(join(root, 'dist'))).url}iframe.html?id=part--plain`)
    await sees(page, 'The part')
  })
})

describe.each([
  ['Vitest 2', 'node_modules/vitest-2'],
  ['Vitest 4', '../../node_modules/vitest'],
])('under %s', (_, vitest) => {
  test('the same tests pass and fail as without the line', async () => {
    const tests = {
      'spy.test.js': `import React from 'react'
        test('a lazy test spies on React', async () => {
          const spy = vi.spyOn(React, 'useState')
          expect((await import('./uses.js')).Whole.useState).toBe(spy)
        })
        test('lazy is as it was', async () => expect((await import('./uses.js')).make).toBe(React.lazy))
        test('fails', () => expect(1).toBe(2))`,
      'mock.test.js': `vi.mock('react', () => ({ default: { lazy: 'mocked' }, lazy: 'mocked' }))
        test('a mock is used', async () => expect((await import('./uses.js')).make).toBe('mocked'))`,
      'uses.js': "import React, { lazy } from 'react'; export const Whole = React, make = lazy",
    }
    const results = []
    for (const order of [undefined, () => []]) {
      const root = projectForTest({
        ...tests,
        'vitest.config.js': configWith({ config: 'test: { globals: true }' }, order),
      })
      const { code, output } = await runTool(root, `${vitest}/vitest.mjs`, ['run'])
      results.push([code, /Tests +(.*)/.exec(output)?.[1]])
    }
    expect(results).toEqual([results[1], [1, '1 failed | 3 passed (4)']])
  })
})
