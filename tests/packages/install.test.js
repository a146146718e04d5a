import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test, vi } from 'vitest'
import { contentsOf, folderWith, writeFiles } from '../support/folders.js'
import { mustRun } from '../support/run.js'

vi.setConfig({ testTimeout: 900_000 })

const ROOT = join(import.meta.dirname, '../..')
const NAMES = readdirSync(join(ROOT, 'packages'))
const OUTPUT = { app: 'function function page\n', others: 'QUERY ROUTE assets/old.js\n' }

const manifestOf = (name) => JSON.parse(readFileSync(join(ROOT, 'packages', name, 'package.json')))
const devDependencies = Object.assign({}, ...NAMES.map((name) => manifestOf(name).devDependencies))
const NEEDS = [
  'react',
  'react-dom',
  '@tanstack/react-query',
  'react-router',
  'vite',
  'typescript',
  '@types/react',
  '@types/react-dom',
  '@types/node',
]

/** A user's shell: without what the package manager that runs these tests has put in the environment. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_|pnpm_|NODE_PATH|NODE_ENV)/.test(name)),
  ),
  PATH: process.env.PATH.split(':')
    .filter((folder) => !folder.includes('node_modules'))
    .join(':'),
}
const shell =
  (cwd) =>
  (command, ...args) =>
    mustRun(command, args, { cwd, env })

function newProject(files) {
  const dependencies = Object.fromEntries(NEEDS.map((name) => [name, devDependencies[name]]))
  return folderWith({
    'package.json': JSON.stringify({ private: true, dependencies }),
    'site/index.html': '<head></head><script type="module" src="./main.js"></script>',
    'site/main.js': 'import("./page.js")',
    'site/page.js': 'console.log(1)',
    'vite.config.mjs': "import belay from '@belay/vite'\nexport default { root: 'site', plugins: [belay()] }",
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

test('the packed tarballs install, compile and run', async () => {
  const project = newProject()
  for (const name of NAMES)
    await shell(join(ROOT, 'packages', name))(
      'npm',
      'pack',
      '--ignore-scripts',
      '--pack-destination',
      project,
    )
  await shell(project)('npm', 'install', ...readdirSync(project).filter((file) => file.endsWith('.tgz')))
  await expectToWork(project, ['app', 'others'])
})

test("npm installs @belay/react from the repository's git URL", async () => {
  const project = newProject()
  await shell(project)('npm', 'install', `@belay/react@${(await snapshot()).url}`)
  await expectToWork(project, ['app'])
})

test('pnpm installs each package from its path in the git URL', async () => {
  const { url, commit } = await snapshot()
  // pnpm builds a package from git only if that very commit of it is allowed.
  const allowed = NAMES.map((name) => `@belay/${name}@${url}#${commit}&path:/packages/${name}`)
  const project = newProject({ 'pnpm-workspace.yaml': `onlyBuiltDependencies: ${JSON.stringify(allowed)}` })
  await shell(project)(
    'npx',
    '--yes',
    'pnpm@10',
    'add',
    ...NAMES.map((name) => `${url}#path:/packages/${name}`),
  )
  await expectToWork(project, ['app', 'others'])
})
