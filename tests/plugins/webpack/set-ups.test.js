/** The one line on the ways in which teams set up webpack and its kin. The matrix has the plain ones. */
import { cpSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { afterAll, describe } from 'vitest'
import { BelayPlugin } from '@belay/webpack'
import { play } from '../../matrix/matrix.js'
import { removeBuilds } from '../../matrix/runFault.js'
import { chunk, deploy, once, outage, STYLESHEET } from '../../matrix/scripts.js'
import {
  addIntegrity,
  addPlugins,
  rsbuildWith,
  rspack2,
  webpack5,
  withWebpackPlugin,
} from '../../support/bundlers.js'
import { inEveryEngine } from '../../support/remote-suite.js'
import { mustRun } from '../../support/run.js'
import { faults } from '../../support/site.js'
import { projectWith } from '../../do-no-harm/twins.js'

const require = createRequire(import.meta.url)
const LIBRARIES = join(import.meta.dirname, '../../integrations/libraries')

const setUp = (name, base, change) => ({
  ...withWebpackPlugin(base, { recover: true }, change),
  name: `${base.name}, ${name}`,
})

const withOutput = (more) => (config) => ({ ...config, output: { ...config.output, ...more } })

/** As a server's template has it: the page's own scripts get the nonce, and pass their trust on. */
function addNonce(config) {
  const HtmlPlugin = require('html-webpack-plugin')
  const templateContent = ({ htmlWebpackPlugin }) => `<!doctype html><head>
    <meta http-equiv="content-security-policy" content="script-src 'nonce-r4nd0m' 'strict-dynamic' 'unsafe-eval'; object-src 'none'">
    ${htmlWebpackPlugin.files.js.map((src) => `<script defer nonce="r4nd0m" src="${src}"></script>`).join('')}</head><div id="root"></div>`
  const plugins = config.plugins.filter((plugin) => !/^Html/.test(plugin.constructor.name))
  return addPlugins({ ...config, plugins }, new HtmlPlugin({ inject: false, templateContent }))
}

const createReactApp = {
  name: 'Create React App, through CRACO',
  has: ['retries', 'recover'],
  async build(app, outDir, release) {
    const root = projectWith(
      {
        'package.json': JSON.stringify({ name: 'app', browserslist: ['last 1 chrome version'] }),
        'public/index.html': '<!doctype html><head><meta charset="utf-8"></head><div id="root"></div>',
        'src/index.js': "import './main.js'",
        'craco.config.js': `
          const { BelayPlugin } = require('@belay/webpack')
          const { DefinePlugin } = require(require.resolve('webpack', { paths: [require.resolve('react-scripts/package.json')] }))
          module.exports = {
            webpack: {
              plugins: { add: [new BelayPlugin({ recover: true }), new DefinePlugin({ RELEASE: ${release} })] },
              // The faults know a file by its name.
              configure(config) {
                config.optimization.chunkIds = 'named'
                // The workspace links Belay from outside node_modules, which an installed one is not.
                config.resolve.plugins = []
                return config
              },
            },
          }`,
      },
      LIBRARIES,
    )
    cpSync(app, join(root, 'src'), { recursive: true })
    const env = {
      ...process.env,
      NODE_ENV: 'production',
      CI: 'true',
      BUILD_PATH: outDir,
      DISABLE_ESLINT_PLUGIN: 'true',
      GENERATE_SOURCEMAP: 'false',
    }
    await mustRun(join(LIBRARIES, 'node_modules/.bin/craco'), ['build'], { cwd: root, env }).finally(() =>
      rmSync(root, { recursive: true }),
    )
  },
}

const SET_UPS = [
  ...[webpack5, rspack2].flatMap((base) => [
    { bundler: setUp("publicPath: 'auto'", base, withOutput({ publicPath: 'auto' })) },
    {
      bundler: setUp('a second origin with no CORS headers', base),
      base: undefined,
      site: { secondOrigin: true, allowsOrigins: 'never' },
    },
    {
      bundler: setUp('runtimeChunk', base, (config) => ({
        ...config,
        optimization: { ...config.optimization, runtimeChunk: 'single' },
      })),
    },
    { bundler: setUp('html-webpack-plugin and a strict CSP with a nonce', base, addNonce) },
  ]),
  { bundler: setUp('subresource integrity', webpack5, addIntegrity) },
  {
    bundler: {
      name: 'Rsbuild',
      has: ['retries', 'recover'],
      build: rsbuildWith(() => ({ tools: { rspack: { plugins: [new BelayPlugin({ recover: true })] } } })),
    },
  },
  { bundler: createReactApp },
]

const FAULTS = [
  once('One 503 on a part', 'Plain', chunk('Plain'), faults.unavailable, 0),
  once('One 503 on its stylesheet', 'Styled', STYLESHEET, faults.unavailable, 0),
  outage("An outage, and the app's own retry button", 'Styled', 0),
  deploy('A deploy', false),
  {
    name: 'One 503 on the entry',
    screens: [],
    reloads: 1,
    prepare: (site) => site.fail(/\/(main|index)[-.][^/]*js$/, faults.unavailable, 1),
    async run({ tab }) {
      const told = await tab.evaluate(() => window.events.map(({ type, verdict }) => `${type} ${verdict}`))
      if (`${told}` !== 'reloaded entry') throw new Error(`told ${told}`)
    },
  },
]

afterAll(removeBuilds)

inEveryEngine((engine) =>
  describe.concurrent('the one line on', { timeout: 400_000 }, () => {
    for (const { site, ...options } of SET_UPS)
      describe(options.bundler.name, () => {
        for (const fault of FAULTS)
          play(engine, { ...fault, site }, { base: '/', library: 'React.lazy', ...options })
      })
  }),
)
