import { cpSync, existsSync, readFileSync } from 'node:fs'
import { SourceMap } from 'node:module'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import ts from 'typescript'
import { expect, test, vi } from 'vitest'
import { contentsOf, folderWith, writeFiles } from '../support/folders.js'
import { NODE_24 } from '../support/node-24.js'
import { mustRun, run } from '../support/run.js'
import { env, NAMES, packInto, ROOT, shell } from './user.js'

vi.setConfig({ testTimeout: 900_000 })

const OUTPUT = { app: 'function function page\n', others: 'QUERY ROUTE assets/old.js\n' }

const manifestOf = (name) => JSON.parse(readFileSync(join(ROOT, 'packages', name, 'package.json')))
const devDependencies = Object.assign({}, ...NAMES.map((name) => manifestOf(name).devDependencies))
const NEEDS = [
  'react',
  'react-dom',
  '@tanstack/react-query',
  'react-router',
  'vite',
  'webpack',
  'typescript',
  '@types/react',
  '@types/react-dom',
  '@types/node',
]

const onNode24 =
  (cwd) =>
  (command, ...args) =>
    mustRun(command, args, { cwd, env: { ...env, PATH: `${dirname(NODE_24)}:${env.PATH}` } })

function newProject(files, more) {
  const dependencies = { ...Object.fromEntries(NEEDS.map((name) => [name, devDependencies[name]])), ...more }
  return folderWith({
    'package.json': JSON.stringify({ private: true, dependencies }),
    'site/index.html': '<head></head><script type="module" src="./main.js"></script>',
    'site/main.js': 'import("./page.js")',
    'site/page.js': 'console.log(1)',
    'vite.config.mjs': "import belay from '@belay/vite'\nexport default { root: 'site', plugins: [belay()] }",
    'site/app.js': "import { lazy } from 'react'\nwindow.Page = lazy(() => import('./page.js'))",
    'webpack.cjs': `const { BelayPlugin } = require('@belay/webpack')
      const config = { mode: 'development', entry: './site/app.js', plugins: [new BelayPlugin({ recover: true })] }
      require('webpack')({ ...config, infrastructureLogging: { stream: process.stdout } }, (error) => console.log(error))`,
    'old/assets/old.js': '',
    'new/assets/new.js': '',
    ...files,
  })
}

/** Compiles each program in each way, with the libraries' own types checked too, and runs it. */
async function expectToWork(project, programs) {
  const sh = shell(project)
  for (const [folder, type, module, moduleResolution] of [
    ['esm', 'module', 'node16', 'node16'],
    ['cjs', 'commonjs', 'node16', 'node16'],
    ['bundler', 'module', 'esnext', 'bundler'],
  ]) {
    writeFiles(join(project, folder), {
      'package.json': JSON.stringify({ type }),
      'tsconfig.json': JSON.stringify({
        compilerOptions: {
          strict: true,
          declaration: true,
          target: 'es2022',
          jsx: 'react-jsx',
          module,
          moduleResolution,
        },
      }),
      ...Object.fromEntries(
        [...programs, 'exports'].map((name) => [
          `${name}.tsx`,
          readFileSync(join(import.meta.dirname, `consumer/${name}.tsx`)),
        ]),
      ),
    })
    await sh('node_modules/.bin/tsc', '-p', folder)
    for (const name of programs) expect(await sh('node', `${folder}/${name}.js`)).toBe(OUTPUT[name])
  }
  if (!programs.includes('others')) return
  expect(await sh('node_modules/.bin/keep-assets', 'new', '--from', 'old')).toContain('1 kept')
  await sh('node_modules/.bin/vite', 'build', '--config', 'vite.config.mjs')
  expect(Object.values(contentsOf(join(project, 'site/dist'))).join()).toMatch(
    /(?=[^]*data-belay)[^]*Failed to load chunk/,
  )
  expect(await sh('node', 'webpack.cjs')).toContain('1 of them also survives a deploy')
}

/** The working tree as a repository, with nothing built or installed. */
async function snapshot() {
  const repository = folderWith()
  const files = (
    await shell(ROOT)('git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
  ).split('\0')
  for (const file of files.filter((name) => name && existsSync(join(ROOT, name))))
    cpSync(join(ROOT, file), join(repository, file))
  const git = (...args) =>
    shell(repository)('git', '-c', 'user.name=test', '-c', 'user.email=test@localhost', ...args)
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Snapshot']]) await git(...args)
  return { url: `git+${pathToFileURL(repository)}`, commit: (await git('rev-parse', 'HEAD')).trim() }
}

const ROUTER_TEST = {
  'route.test.jsx': readFileSync(join(import.meta.dirname, 'consumer/route.check.jsx')),
  'vitest.config.mjs': readFileSync(join(import.meta.dirname, 'consumer/vitest.config.ts')),
}
const TEST_TOOLS = { vitest: '^4.1.12', jsdom: '^29.1.1' }

/** The strictest settings, with Belay's own declarations checked too. Errors in those of its peers are theirs. */
async function expectTypesToHold(project) {
  const entries = [
    'react',
    'react/compat',
    'react/entry-guard',
    'react-query',
    'react-router',
    'keep-assets',
    'vite',
    'webpack',
    'next',
  ]
  const compilerOptions = {
    strict: true,
    exactOptionalPropertyTypes: true,
    skipLibCheck: false,
    noEmit: true,
    target: 'es2022',
    module: 'preserve',
    jsx: 'react-jsx',
    types: ['node'],
  }
  writeFiles(join(project, 'strict'), {
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'all.ts': entries.map((name, index) => `export * as entry${index} from '@belay/${name}'`).join('\n'),
    'app.tsx': readFileSync(join(import.meta.dirname, 'consumer/app.tsx')),
    'control.ts': 'export const wrong: { name?: string } = { name: undefined }',
  })
  for (const version of ['oldest', 'newest']) {
    const tsc = join(ROOT, `tests/support/versions/typescript/node_modules/typescript-${version}/bin/tsc`)
    const { stdout } = await run(NODE_24, [tsc, '-p', 'strict'], { cwd: project })
    const errors = stdout.split('\n').filter((line) => /^(strict|node_modules\/@belay|error)/.test(line))
    expect(errors, version).toEqual([expect.stringContaining('control.ts')])
  }
}

async function expectMapsToLeadToSource(project) {
  const throwing =
    "try { require('@belay/react').reloadOnChunkError({ retry: -1 }) } catch ({ stack }) { console.log(stack) }"
  expect(await shell(project)('node', '--enable-source-maps', '-e', throwing)).toMatch(
    /@belay\/react\/src\/recovery\/reloadOn\.ts:\d+/,
  )

  for (const [name, exported] of [
    ['react', 'useDraft'],
    ['vite', 'belay'],
    ['react-router', 'lazyRoute'],
    ['react-query', 'QueryErrorReset'],
    ['keep-assets', 'keepAssets'],
  ]) {
    const file = join(project, `node_modules/@belay/${name}/dist/index.d.ts`)
    const source = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest)
    const at = source.text.search(new RegExp(`(?<=declare (function|const) )${exported}\\b`))
    const { line, character } = source.getLineAndCharacterOfPosition(at)
    const found = new SourceMap(JSON.parse(readFileSync(`${file}.map`))).findEntry(line, character)
    const lines = readFileSync(join(dirname(file), found.originalSource), 'utf8').split('\n')
    expect(lines[found.originalLine]).toMatch(new RegExp(`^export .*${exported}`))
  }
}

test('the packed tarballs install, compile and run', async () => {
  const project = newProject(ROUTER_TEST, TEST_TOOLS)
  await shell(project)('npm', 'install', ...(await packInto(project)))
  await expectToWork(project, ['app', 'others'])
  await expectTypesToHold(project)
  await expectMapsToLeadToSource(project)
  expect(await shell(project)('node_modules/.bin/vitest', 'run')).toContain('1 passed')
})

test("the tarballs install beside React Router 8, and lazyRoute works in a user's Vitest", async () => {
  const project = newProject(ROUTER_TEST, { ...TEST_TOOLS, 'react-router': '^8.5.0' })
  await onNode24(project)('npm', 'install', ...(await packInto(project)))
  expect(await onNode24(project)('node_modules/.bin/vitest', 'run')).toContain('1 passed')
})

test("npm 12 installs @belay/react from the repository's git URL", async () => {
  const project = newProject({ '.npmrc': 'allow-git=root' })
  await onNode24(project)('npx', '--yes', 'npm@12', 'install', `@belay/react@${(await snapshot()).url}`)
  await expectToWork(project, ['app'])
})

// pnpm 12 installs the whole workspace for each package, which takes most of a minute.
test.each([
  [10, NAMES, ['app', 'others']],
  [12, ['react'], ['app']],
])('pnpm %i installs %j from their paths in the git URL', async (major, names, programs) => {
  const { url, commit } = await snapshot()
  // pnpm builds a package from git only if that very commit of it is allowed.
  const allowed = names.map((name) => [`@belay/${name}@${url}#${commit}&path:/packages/${name}`, true])
  const project = newProject({
    'pnpm-workspace.yaml': `allowBuilds: ${JSON.stringify(Object.fromEntries(allowed))}`,
  })
  const paths = names.map((name) => `${url}#path:/packages/${name}`)
  await (major === 10 ? shell : onNode24)(project)('npx', '--yes', `pnpm@${major}`, 'add', ...paths)
  await expectToWork(project, programs)
})
