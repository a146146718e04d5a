/** The lowest version of each declared range, installed as the README says, and some versions below those. */
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import semver from 'semver'
import { expect, onTestFinished, test, vi } from 'vitest'
import { folderWith } from '../support/folders.js'
import { inChromium, sees } from '../support/page.js'
import { run } from '../support/run.js'
import { faults, startSite } from '../support/site.js'
import { env, NAMES, packInto, ROOT, shell } from './user.js'

vi.setConfig({ testTimeout: 600_000 })

const peers = NAMES.flatMap((name) =>
  Object.entries(
    JSON.parse(readFileSync(join(ROOT, 'packages', name, 'package.json'))).peerDependencies ?? {},
  ),
)
const LOWEST = Object.fromEntries(
  peers
    // Next.js wants a later React than the lowest, so `next-line.test.js` has its lowest version.
    .filter(([name]) => !name.startsWith('@belay/') && name !== 'next')
    .map(([name, range]) => [name, semver.minVersion(range).version]),
)

const DEPENDENCIES = {
  ...LOWEST,
  'react-dom': LOWEST.react,
  // Its optional peer is a React Native that wants another React.
  'react-redux': '8.1.3',
  typescript: '5.4.2',
  '@types/react': '18.2.8',
  '@types/react-dom': '18.2.4',
  'old-vite': 'npm:vite@5.2.14',
  'old-webpack': 'npm:webpack@5.20.0',
  'old-rspack': 'npm:@rspack/core@1.0.0',
}

const PROGRAMS = ['app.tsx', 'others.tsx', 'typed.tsx']

const FILES = {
  'package.json': JSON.stringify({ private: true, dependencies: DEPENDENCIES }),
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      target: 'es2022',
      jsx: 'react-jsx',
      module: 'preserve',
    },
    files: PROGRAMS,
  }),
  ...Object.fromEntries(
    PROGRAMS.map((name) => [name, readFileSync(join(import.meta.dirname, 'consumer', name))]),
  ),
  'index.html': '<head></head><body><script type="module" src="./main.js"></script>',
  'page.js': "export default () => 'The page'",
  'main.js': `
    import { createElement as h, lazy, Suspense } from 'react'
    import { createRoot } from 'react-dom/client'
    const Page = lazy(() => import(/* webpackChunkName: 'page' */ './page.js'))
    createRoot(document.body.appendChild(document.createElement('div'))).render(h(Suspense, null, h(Page)))`,
  'vite.config.mjs':
    "import belay from '@belay/vite'\nexport default { plugins: [belay({ recover: true })] }",
  'pack.cjs': `
    const { BelayPlugin } = require('@belay/webpack')
    const bundler = require(process.argv[2])
    const config = { mode: 'production', entry: './main.js', plugins: [new BelayPlugin({ recover: true })] }
    require('fs').rmSync('dist', { recursive: true, force: true })
    bundler({ ...config, optimization: { minimize: false } }, (error, stats) => {
      if (error || stats.hasErrors()) throw error ?? new Error(stats.toString())
      require('fs').writeFileSync('dist/index.html', '<head></head><body><script src="/main.js"></script>')
    })`,
}

const buildWith = (name) =>
  /vite/.test(name)
    ? [`node_modules/${name}/bin/vite.js`, 'build']
    : // webpack before 5.61 hashes with MD4.
      ['--openssl-legacy-provider', 'pack.cjs', name]

inChromium('with the lowest versions', (open) => {
  test('Belay installs, its types hold, and each bundler works or is refused by name', async () => {
    const cwd = folderWith(FILES)
    await shell(cwd)('npm', 'install', ...(await packInto(cwd)))
    await shell(cwd)('node_modules/.bin/tsc')

    for (const name of ['vite', 'webpack', '@rspack/core']) {
      await shell(cwd)('node', ...buildWith(name))
      const site = await startSite(join(cwd, 'dist'))
      onTestFinished(site.close)
      site.fail(/page/, faults.unavailable, 1)
      await sees(await open(site.url), 'The page')
      expect(site.unmetFaults(), name).toEqual([])
    }

    for (const [name, sentence] of [
      ['old-vite', /belay[^]*Use Vite 5\.4/],
      ['old-webpack', /@belay\/webpack: .*Use webpack 5\.27/],
      ['old-rspack', /@belay\/webpack: .*Rspack 1\.3/],
    ])
      expect((await run('node', buildWith(name), { cwd, env })).stderr).toMatch(sentence)
  })
})
