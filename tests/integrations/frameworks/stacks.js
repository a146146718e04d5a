/** The fixture apps, and how each is built and served. Builds are kept in `.cache`, and shared between test files. */
import { spawn } from 'node:child_process'
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { beforeAll, onTestFinished } from 'vitest'
import { contentsOf, writeFiles } from '../../support/folders.js'
import { listen } from '../../support/http.js'
import { NODE_24 } from '../../support/node-24.js'
import { until } from '../../support/remote.js'
import { mustRun } from '../../support/run.js'
import { startSite } from '../../support/site.js'

const HERE = import.meta.dirname
const ROUTER_7 = join(HERE, '../../support/versions/router-7')
const NEXT = join(HERE, 'node_modules/next/dist/bin/next')

export const ENV = {
  ...process.env,
  PATH: `${dirname(NODE_24)}:${process.env.PATH}`,
  NODE_ENV: 'production',
  NEXT_TELEMETRY_DISABLED: '1',
  ASTRO_TELEMETRY_DISABLED: '1',
  VITEST: undefined,
}

const bin = (name, home = HERE) => join(home, 'node_modules/.bin', name)

/** Without server rendering a route has no loader, but a client loader, which the router splits from its module. */
const WITHOUT_SERVER = {
  'react-router.config.js': 'export default { ssr: false }',
  'app/routes/report.jsx': readFileSync(join(HERE, 'react-router/app/routes/report.jsx'), 'utf8').replace(
    'const loader',
    'const clientLoader',
  ),
}

const reactRouter = (major, hasServer) => {
  const home = major === 7 ? ROUTER_7 : HERE
  return {
    name: `React Router ${major}${hasServer ? '' : ' without server rendering'}`,
    app: 'react-router',
    home,
    files: hasServer ? {} : WITHOUT_SERVER,
    build: [bin('react-router', home), 'build'],
    output: 'build',
    served: 'build/client',
    server: hasServer && ['serve.js'],
    hasRoutes: true,
    hasPlugin: true,
  }
}

const NEXT_JS = {
  name: 'Next.js',
  app: 'next',
  build: [NODE_24, NEXT, 'build'],
  output: '.next',
  served: '.next',
  server: [NEXT, 'start', '-H', '127.0.0.1', '-p'],
}

/** `output` is the folder that the framework writes, and `served` the one that its host serves. */
export const stacks = [
  reactRouter(8, true),
  reactRouter(8, false),
  reactRouter(7, true),
  reactRouter(7, false),
  {
    name: 'TanStack Start',
    app: 'tanstack-start',
    build: [bin('vite'), 'build'],
    served: 'dist/client',
    server: ['serve.js'],
    hasRoutes: true,
    hasPlugin: true,
  },
  NEXT_JS,
  {
    ...NEXT_JS,
    name: "Next.js with withBelay, the guard and Belay's lazy",
    files: { 'next.config.js': "import { withBelay } from '@belay/next'\nexport default withBelay({})" },
  },
  { name: 'Rsbuild', app: 'rsbuild', build: [bin('rsbuild'), 'build'] },
  { name: 'webpack', app: 'webpack', build: [NODE_24, 'build.js'] },
  {
    name: "A template that reads Vite's manifest",
    app: 'vite-template',
    build: [NODE_24, 'build.js'],
    hasPlugin: true,
  },
  { name: 'Astro', app: 'astro', build: [bin('astro'), 'build'], hasPlugin: true, hasNoGuard: true },
].map((stack) => ({ home: HERE, output: 'dist', served: 'dist', ...stack }))

export const stackNamed = (wanted) => stacks.find(({ name }) => name === wanted)

const hashOf = (value) => createHash('sha256').update(JSON.stringify(value)).digest('hex')

const BELAY = hashOf([
  ['next', 'react', 'vite', 'webpack'].map((name) =>
    contentsOf(join(HERE, '../../../packages', name, 'dist')),
  ),
  readFileSync(join(HERE, '../../../pnpm-lock.yaml'), 'utf8'),
])

/** Builds a release, unless that has been done from the same sources. Gives its project folder and what it printed. */
export async function buildRelease(stack, release) {
  const root = join(stack.home, '.cache', `${stack.name.toLowerCase().replace(/\W+/g, '-')}-${release}`)
  const sources = [stack.app, 'shared'].map((folder) => contentsOf(join(HERE, folder)))
  const stamp = hashOf([BELAY, sources, stack.files])
  const record = join(root, 'built.json')
  if (!existsSync(record) || JSON.parse(readFileSync(record)).stamp !== stamp) {
    rmSync(root, { recursive: true, force: true })
    cpSync(join(HERE, stack.app), root, { recursive: true })
    cpSync(join(HERE, 'shared'), join(root, 'shared'), { recursive: true })
    const { devDependencies } = JSON.parse(readFileSync(join(stack.home, 'package.json')))
    writeFiles(root, {
      'package.json': JSON.stringify({ type: 'module', dependencies: devDependencies }),
      'shared/release.js': `export const release = ${release}`,
      ...stack.files,
    })
    const [command, ...args] = stack.build
    writeFileSync(
      record,
      JSON.stringify({ stamp, log: await mustRun(command, args, { cwd: root, env: ENV }) }),
    )
  }
  return { root, log: JSON.parse(readFileSync(record)).log }
}

/** A built project that one test may change. */
export async function copyRelease(stack, release) {
  const { root } = await buildRelease(stack, release)
  const copy = mkdtempSync(`${root}-copy-`)
  onTestFinished(() => rmSync(copy, { recursive: true, force: true }))
  cpSync(root, copy, { recursive: true, filter: (path) => !path.endsWith('.next/cache') })
  return copy
}

/** Makes a built project ready for `startSite`: its `target` is a folder, or the origin of its own server. */
export async function serveRelease(stack, root) {
  if (!stack.server) return { target: join(root, stack.served), stop() {} }
  cpSync(join(HERE, 'serve.js'), join(root, 'serve.js'))
  const { origin, close } = await listen()
  close()
  const server = spawn(NODE_24, [...stack.server, new URL(origin).port], {
    cwd: root,
    env: ENV,
    stdio: 'ignore',
  })
  await until(
    () => fetch(origin).catch(() => false),
    60_000,
    () => `${stack.name} did not start`,
  )
  return { target: origin, stop: () => server.kill() && once(server, 'exit') }
}

/** Serves releases for a suite. The result starts a site for one test, on the first. */
export function served(stack, releases) {
  const targets = []
  beforeAll(async () => {
    const servers = await Promise.all(
      releases.map(async (release) => serveRelease(stack, (await buildRelease(stack, release)).root)),
    )
    targets.push(...servers.map(({ target }) => target))
    return () => Promise.all(servers.map(({ stop }) => stop()))
  })
  return async () => {
    const site = await startSite(targets[0])
    onTestFinished(site.close)
    return Object.assign(site, { targets })
  }
}
