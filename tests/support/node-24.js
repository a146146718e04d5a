/** Some frameworks need a newer Node than the project does. It is fetched at first use, into an ignored folder. */
import { existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { mustRun, run } from './run.js'

const CACHE = join(import.meta.dirname, '../.cache')
const NPM_PACKAGE = `${process.platform === 'darwin' ? 'node-bin' : 'node'}-${process.platform}-${process.arch}`

async function fromCondaForge() {
  const prefix = join(CACHE, 'node-24-conda')
  const node = join(prefix, 'bin/node')
  if (existsSync(node)) return node
  const channel = ['--override-channels', '--channel', 'conda-forge']
  const { code } = await run('micromamba', ['create', '--yes', '--prefix', prefix, ...channel, 'nodejs=24'])
  if (code === 0) return node
  rmSync(prefix, { recursive: true, force: true })
}

/** Node's makers do not publish this package, so it is only for a machine without `micromamba`. */
async function fromNpm() {
  const prefix = join(CACHE, 'node-24-npm')
  const node = join(prefix, 'node_modules', NPM_PACKAGE, 'bin/node')
  if (!existsSync(node))
    await mustRun('npm', ['install', '--prefix', prefix, '--ignore-scripts', `${NPM_PACKAGE}@24.23.0`])
  return node
}

export const NODE_24 = process.versions.node.startsWith('24.')
  ? process.execPath
  : ((await fromCondaForge()) ?? (await fromNpm()))
