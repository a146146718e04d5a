import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { inspect, promisify } from 'node:util'
import belay from '@belay/vite'
import { BelayPlugin } from '@belay/webpack'
import { BASE } from './site.js'

const PAGE = '<!doctype html><head></head><body><div id="root"></div></body>'
const UNHASHED = { entryFileNames: 'assets/[name].js', chunkFileNames: 'assets/[name].js' }
const RENAMED = { entryFileNames: 'assets/app-[hash].js' }

export const VITE_MAJORS = [8, 7, 6, 5]

export const packageOf = (major) => (major === 8 ? 'vite' : `vite-${major}`)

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

/** Vitest's own process would otherwise print the plugin's line for each build. */
const QUIET = { console: { info() {}, warn() {}, error: console.error } }

async function compile(bundle, config) {
  const compiler = bundle(config)
  const stats = await promisify(compiler.run.bind(compiler))()
  // This also writes a persistent cache.
  await promisify(compiler.close.bind(compiler))()
  // A warning counts: Belay's own `import()` would cause one if its magic comment were lost.
  if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString('errors-warnings'))
}

/** `change` gets the config, and returns another. */
const withWebpack =
  (change = (config) => config) =>
  async (root, outDir, release, base, { isHashed, folder = 'assets/' }) => {
    const webpack = require('webpack')
    const CssPlugin = require('mini-css-extract-plugin')
    const HtmlPlugin = require('html-webpack-plugin')
    const TerserPlugin = require('terser-webpack-plugin')
    const name = `${folder}[name]${isHashed ? '-[contenthash:8]' : ''}`
    const config = {
      mode: 'production',
      context: root,
      entry: './main.js',
      output: { path: outDir, publicPath: base, filename: `${name}.js` },
      // With webpack 5.114.1's own minifier, even a one-line React 19.3 app renders nothing.
      optimization: { minimizer: [new TerserPlugin()], chunkIds: 'named', splitChunks: { minSize: 0 } },
      performance: false,
      infrastructureLogging: QUIET,
      module: { rules: [{ test: /\.css$/, use: [CssPlugin.loader, require.resolve('css-loader')] }] },
      plugins: [
        new webpack.DefinePlugin({ RELEASE: release }),
        new CssPlugin({ filename: `${name}.css` }),
        new HtmlPlugin({ templateContent: PAGE }),
      ],
    }
    await compile(webpack, change(config))
  }

const withRspack =
  (change = (config) => config) =>
  async (context, path, release, publicPath, { isHashed }) => {
    const { rspack } = await import('@rspack/core')
    const name = isHashed ? 'assets/[name]-[contenthash:8]' : 'assets/[name]'
    const config = {
      mode: 'production',
      context,
      entry: './main.js',
      output: { path, publicPath, filename: `${name}.js`, cssFilename: `${name}.css` },
      optimization: { chunkIds: 'named', splitChunks: { minSize: 0 } },
      performance: false,
      infrastructureLogging: QUIET,
      module: { rules: [{ test: /\.css$/, type: 'css' }] },
      plugins: [
        new rspack.DefinePlugin({ RELEASE: release }),
        new rspack.HtmlRspackPlugin({ templateContent: PAGE }),
      ],
    }
    await compile(rspack, change(config))
  }

/** `configure` gives more of Rsbuild's config. */
export const rsbuildWith = (configure) => async (cwd, outDir, release, assetPrefix) => {
  const { createRsbuild, mergeRsbuildConfig } = await import('@rsbuild/core')
  const config = {
    mode: 'production',
    logLevel: 'error',
    source: { entry: { index: './main.js' }, define: { RELEASE: release } },
    output: { assetPrefix, cleanDistPath: false, distPath: { root: outDir } },
    tools: {
      rspack: { optimization: { chunkIds: 'named' }, infrastructureLogging: { ...QUIET, level: 'info' } },
    },
  }
  const rsbuild = await createRsbuild({ cwd, config: mergeRsbuildConfig(config, await configure()) })
  await (await rsbuild.build()).close()
}

export const addPlugins = (config, ...plugins) => ({ ...config, plugins: [...config.plugins, ...plugins] })

export const webpack5 = { name: 'webpack 5', has: [], build: withWebpack(), changed: withWebpack }
export const rspack2 = { name: 'Rspack 2', has: [], build: withRspack(), changed: withRspack }

function minifiedByEsbuild(config) {
  const TerserPlugin = require('terser-webpack-plugin')
  const minimizer = [new TerserPlugin({ minify: TerserPlugin.esbuildMinify })]
  return { ...config, optimization: { ...config.optimization, minimizer } }
}

/** Terser takes two thirds of a build's time. The matrix, the plugin's own tests and the sizes keep it. */
export const quickWebpack5 = {
  ...webpack5,
  build: withWebpack(minifiedByEsbuild),
  changed: (change) => withWebpack((config) => change(minifiedByEsbuild(config))),
}

/** `options` are the plugin's, and `change` changes the rest of the config. */
export const withWebpackPlugin = ({ name, changed }, options, change = (config) => config) => ({
  name: `${name} with the plugin ${inspect(options, { breakLength: Infinity })}`,
  has: ['retries', ...(options?.recover ? ['recover'] : [])],
  build: changed((config) => addPlugins(change(config), new BelayPlugin(options))),
})

export const vite8 = { name: 'Vite 8', has: ['modules'], build: vite('vite') }

/** `options` are the plugin's, and `config` is more of Vite's. */
export const withPlugin = (major, options, config) => ({
  name: `Vite ${major} with the plugin${options || config ? ` ${inspect({ options, config }, { depth: 9, breakLength: Infinity })}` : ''}`,
  has: ['modules', 'plugin', 'retries', ...(options?.recover ? ['recover'] : [])],
  build: vite(packageOf(major), () => ({
    ...config,
    plugins: [belay(options), config?.plugins],
  })),
})

export const bundlers = [
  vite8,
  { name: 'Vite 7', has: ['modules'], build: vite('vite-7') },
  webpack5,
  rspack2,
]

export function addIntegrity(config) {
  const { SubresourceIntegrityPlugin } = require('webpack-subresource-integrity')
  const output = { ...config.output, crossOriginLoading: 'anonymous' }
  return addPlugins({ ...config, output }, new SubresourceIntegrityPlugin())
}

export const webpackWithIntegrity = {
  name: 'webpack 5 with hashes',
  has: [],
  build: withWebpack(addIntegrity),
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
