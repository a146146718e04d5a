import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { BASE } from './site.js'

const vite = (packageName) => async (root, outDir, release, base) => {
  const { build } = await import(packageName)
  // Vite builds for whatever this says, and under a test runner it says "test".
  const before = process.env.NODE_ENV
  process.env.NODE_ENV = 'production'
  await build({
    root,
    base,
    configFile: false,
    logLevel: 'error',
    define: { RELEASE: release },
    build: { outDir, assetsInlineLimit: 0, manifest: 'manifest.json' },
  }).finally(() => (process.env.NODE_ENV = before))
}

async function buildWithWebpack(root, outDir, release, base) {
  const require = createRequire(import.meta.url)
  const webpack = require('webpack')
  const CssPlugin = require('mini-css-extract-plugin')
  const HtmlPlugin = require('html-webpack-plugin')
  const TerserPlugin = require('terser-webpack-plugin')
  const name = 'assets/[name]-[contenthash:8]'
  const stats = await promisify(webpack)({
    mode: 'production',
    context: root,
    entry: './main.js',
    output: { path: outDir, publicPath: base, filename: `${name}.js` },
    // With webpack 5.114.1's own minifier, even a one-line React 19.3 app renders nothing.
    optimization: { minimizer: [new TerserPlugin()], chunkIds: 'named', splitChunks: { minSize: 0 } },
    performance: false,
    module: { rules: [{ test: /\.css$/, use: [CssPlugin.loader, require.resolve('css-loader')] }] },
    plugins: [
      new webpack.DefinePlugin({ RELEASE: release }),
      new CssPlugin({ filename: `${name}.css` }),
      new HtmlPlugin({ templateContent: '<!doctype html><head></head><body><div id="root"></div></body>' }),
    ],
  })
  // A warning counts: Belay's own `import()` would cause one if its magic comment were lost.
  if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString('errors-warnings'))
}

export const vite8 = { name: 'Vite 8', build: vite('vite') }
export const bundlers = [
  vite8,
  { name: 'Vite 7', build: vite('vite-7') },
  { name: 'webpack 5', build: buildWithWebpack },
]

/** Builds an app for production, once for each release. Each has its number as the constant `RELEASE`. */
export async function buildReleases(bundler, root, count = 1, base = BASE) {
  const parent = mkdtempSync(join(tmpdir(), 'belay-build-'))
  const folders = Array.from({ length: count }, (_, index) => join(parent, `release-${index + 1}`))
  for (const [index, folder] of folders.entries()) {
    mkdirSync(folder)
    await bundler.build(root, folder, index + 1, base)
  }
  return { folders, remove: () => rmSync(parent, { recursive: true, force: true }) }
}
