import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { inspect, promisify } from 'node:util'
import belay from '@belay/vite'
import { BASE } from './site.js'

const PAGE = '<!doctype html><head></head><body><div id="root"></div></body>'
const UNHASHED = { entryFileNames: 'assets/[name].js', chunkFileNames: 'assets/[name].js' }
const RENAMED = { entryFileNames: 'assets/app-[hash].js' }

/** `configure` gives more of Vite's config. */
export const vite =
  (packageName, configure) =>
  async (root, outDir, release, base, { isHashed, renamesEntry }) => {
    const { build, mergeConfig } = await import(packageName)
    // Vite builds for whatever this says, and under a test runner it says "test".
    const before = process.env.NODE_ENV
    process.env.NODE_ENV = 'production'
    const config = {
      root,
      base,
      configFile: false,
      logLevel: 'error',
      define: { RELEASE: release },
      build: {
        outDir,
        assetsInlineLimit: 0,
        rollupOptions: {
          output: { ...(!isHashed && UNHASHED), ...(renamesEntry && release > 1 && RENAMED) },
        },
      },
    }
    await build(mergeConfig(config, (await configure?.()) ?? {})).finally(
      () => (process.env.NODE_ENV = before),
    )
  }

const require = createRequire(import.meta.url)

const withWebpack =
  (morePlugins) =>
  async (root, outDir, release, base, { isHashed, folder = 'assets/' }) => {
    const webpack = require('webpack')
    const CssPlugin = require('mini-css-extract-plugin')
    const HtmlPlugin = require('html-webpack-plugin')
    const TerserPlugin = require('terser-webpack-plugin')
    const name = `${folder}[name]${isHashed ? '-[contenthash:8]' : ''}`
    const stats = await promisify(webpack)({
      mode: 'production',
      context: root,
      entry: './main.js',
      output: {
        path: outDir,
        publicPath: base,
        filename: `${name}.js`,
        crossOriginLoading: !!morePlugins && 'anonymous',
      },
      // With webpack 5.114.1's own minifier, even a one-line React 19.3 app renders nothing.
      optimization: { minimizer: [new TerserPlugin()], chunkIds: 'named', splitChunks: { minSize: 0 } },
      performance: false,
      module: { rules: [{ test: /\.css$/, use: [CssPlugin.loader, require.resolve('css-loader')] }] },
      plugins: [
        new webpack.DefinePlugin({ RELEASE: release }),
        new CssPlugin({ filename: `${name}.css` }),
        new HtmlPlugin({ templateContent: PAGE }),
        ...(morePlugins?.() ?? []),
      ],
    })
    // A warning counts: Belay's own `import()` would cause one if its magic comment were lost.
    if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString('errors-warnings'))
  }

async function buildWithRspack(context, path, release, publicPath, { isHashed }) {
  const { rspack } = await import('@rspack/core')
  const name = isHashed ? 'assets/[name]-[contenthash:8]' : 'assets/[name]'
  const stats = await promisify(rspack)({
    mode: 'production',
    context,
    entry: './main.js',
    output: { path, publicPath, filename: `${name}.js`, cssFilename: `${name}.css` },
    optimization: { chunkIds: 'named', splitChunks: { minSize: 0 } },
    performance: false,
    module: { rules: [{ test: /\.css$/, type: 'css' }] },
    plugins: [
      new rspack.DefinePlugin({ RELEASE: release }),
      new rspack.HtmlRspackPlugin({ templateContent: PAGE }),
    ],
  })
  if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString('errors-warnings'))
}

export const vite8 = { name: 'Vite 8', has: ['modules'], build: vite('vite') }

/** `options` are the plugin's, and `config` is more of Vite's. */
export const withPlugin = (major, options, config) => ({
  name: `Vite ${major} with the plugin${options || config ? ` ${inspect({ options, config }, { depth: 9, breakLength: Infinity })}` : ''}`,
  has: ['modules', 'plugin', ...(options?.recover ? ['recover'] : [])],
  build: vite(major === 7 ? 'vite-7' : 'vite', () => ({
    ...config,
    plugins: [belay(options), config?.plugins],
  })),
})

export const bundlers = [
  vite8,
  { name: 'Vite 7', has: ['modules'], build: vite('vite-7') },
  { name: 'webpack 5', has: [], build: withWebpack() },
  { name: 'Rspack 2', has: [], build: buildWithRspack },
]

export const webpackWithIntegrity = {
  name: 'webpack 5 with hashes',
  has: [],
  build: withWebpack(() => [new (require('webpack-subresource-integrity').SubresourceIntegrityPlugin)()]),
}

/** Builds an app for production, once for each release. Each has its number as the constant `RELEASE`. */
export async function buildReleases(
  bundler,
  root,
  count = 1,
  base = BASE,
  { isHashed = true, ...more } = {},
) {
  const parent = mkdtempSync(join(tmpdir(), 'belay-build-'))
  const folders = Array.from({ length: count }, (_, index) => join(parent, `release-${index + 1}`))
  for (const [index, folder] of folders.entries()) {
    mkdirSync(folder)
    await bundler.build(root, folder, index + 1, base, { isHashed, ...more })
  }
  return { folders, remove: () => rmSync(parent, { recursive: true, force: true }) }
}

/** The shell is precached, and the pages are not, so that they can fail. */
export const withServiceWorker = (registerType, plugins = []) => ({
  name: `vite-plugin-pwa, ${registerType}`,
  has: ['modules'],
  build: vite('vite', async () => ({
    plugins: [
      ...plugins,
      (await import('vite-plugin-pwa')).VitePWA({
        registerType,
        manifest: false,
        injectRegister: 'inline',
        workbox: {
          globPatterns: ['index.html', 'assets/{index,Sibling}-*.js'],
          // So that a test needs no reload, after which a Chromium that has just started holds all updates for a minute.
          clientsClaim: true,
          mode: 'development',
          disableDevLogs: true,
          ignoreURLParametersMatching: [/^settings$/],
        },
      }),
    ],
  })),
})
