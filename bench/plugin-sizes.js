import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { buildReleases, vite, withPlugin } from '../tests/support/bundlers.js'

/** As in `sizes.js`. */
export const PLUGIN_BUDGETS = {
  'Fetching first': { ceiling: 1470 },
  'The entry guard': { ceiling: 1780, target: 1200 },
}

const APP = join(import.meta.dirname, '../tests/vite/app')
const config = { worker: { format: 'es' } }

async function sizesWith(bundler) {
  const {
    folders: [folder],
    remove,
  } = await buildReleases(bundler, APP, 1, '/')
  const entry = readdirSync(join(folder, 'assets')).find((name) => /^index-.*js$/.test(name))
  const sizes = [`assets/${entry}`, 'index.html'].map(
    (name) => gzipSync(readFileSync(join(folder, name)), { level: 9 }).length,
  )
  remove()
  return sizes
}

/** The gzipped bytes that the plugin adds to a small app's entry script and to its HTML. */
export async function pluginSizes() {
  const without = await sizesWith({ build: vite('vite', () => config) })
  const [script, html] = (await sizesWith(withPlugin(8, {}, config))).map(
    (size, index) => size - without[index],
  )
  return { 'Fetching first': script, 'The entry guard': html }
}
