import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { buildReleases, vite8, webpack5, withPlugin, withWebpackPlugin } from '../tests/support/bundlers.js'
import { contentsOf, writeFiles } from '../tests/support/folders.js'

/** As in `sizes.js`. */
export const PLUGIN_BUDGETS = {
  'The one line on Vite': { ceiling: 12_820, target: 9800 },
  'The same, for each further route': { ceiling: 10 },
  'The Vite plugin without `recover`': { ceiling: 5370 },
  'The one line on webpack': { ceiling: 12_480, target: 9800 },
  'The judge on Vite, which a healthy page never loads': { ceiling: 8800 },
  'The judge on webpack': { ceiling: 8800 },
  'The entry guard, in the HTML': { ceiling: 3100 },
}

const range = (length) => Array.from({ length }, (_, index) => index)

/** An app with `React.lazy` and no code of Belay's. Five routes share each chunk of common code. */
const appWith = (routes) => ({
  'package.json': '{ "type": "module" }',
  'index.html':
    '<!doctype html><head></head><div id="root"></div><script type="module" src="./main.js"></script>',
  'main.js': `
    import { createElement, lazy } from 'react'
    import { createRoot } from 'react-dom/client'
    const routes = [${range(routes).map((n) => `lazy(() => import('./route${n}.js'))`)}]
    createRoot(document.getElementById('root')).render(createElement(routes[location.hash.length]))`,
  ...Object.fromEntries(
    range(routes).flatMap((n) => [
      [
        `route${n}.js`,
        `import { text } from './common${n % (routes / 5)}.js'\nexport default () => text(${n})`,
      ],
      [`common${n % (routes / 5)}.js`, `export const text = (n) => location.href + n + ${n % (routes / 5)}`],
    ]),
  ),
})

const gzipped = (text) => gzipSync(text, { level: 9 }).length

/** What a bundler adds to another's build: to the scripts that the page starts with, to the HTML, and as the judge. */
async function added(bundler, plain, routes) {
  // Inside the workspace, where the app finds React and Belay.
  const cache = join(import.meta.dirname, '../tests/.cache')
  mkdirSync(cache, { recursive: true })
  const root = writeFiles(mkdtempSync(join(cache, 'size-')), appWith(routes))
  const sizes = []
  for (const each of [plain, bundler]) {
    const { folders, remove } = await buildReleases(each, root, 1, '/')
    const { 'index.html': html, ...files } = contentsOf(folders[0])
    const scripts = Object.keys(files).filter((name) => name.endsWith('.js') && html.includes(name))
    const judges = Object.keys(files).filter((name) => name.includes('belay-judge'))
    const sizeOfAll = (names) => names.reduce((sum, name) => sum + gzipped(files[name]), 0)
    sizes.push({ script: sizeOfAll(scripts), html: gzipped(html), judge: sizeOfAll(judges) })
    remove()
  }
  rmSync(root, { recursive: true })
  return {
    script: sizes[1].script - sizes[0].script,
    html: sizes[1].html - sizes[0].html,
    judge: sizes[1].judge,
  }
}

/** The gzipped bytes that the plugins add to a built app. */
export async function pluginSizes() {
  const oneLine = withPlugin(8, { recover: true })
  const [small, large] = [await added(oneLine, vite8, 5), await added(oneLine, vite8, 300)]
  const onWebpack = await added(withWebpackPlugin(webpack5, { recover: true }), webpack5, 5)
  const sizes = [
    small.script,
    Math.round((large.script - small.script) / 295),
    (await added(withPlugin(8), vite8, 5)).script,
    onWebpack.script,
    small.judge,
    onWebpack.judge,
    small.html,
  ]
  return Object.fromEntries(Object.keys(PLUGIN_BUDGETS).map((name, index) => [name, sizes[index]]))
}
