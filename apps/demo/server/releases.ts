import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build } from 'vite'
import { keepAssets } from '@belay/keep-assets'
import belay from '@belay/vite'
import { MODES, type Mode } from '../protocol'
import { excerpts } from './excerpts'

const ROOT = join(import.meta.dirname, '..')

// #region Home: The plugin, and the one line that is enough by itself
const pluginFor = ({ name }: Mode) =>
  ({ belay: belay({ timeout: 2500 }), 'one-line': belay({ recover: true }), plain: [] })[name]
// #endregion

/** Real production builds, one for each mode. A deploy replaces the whole site, as on a static host. */
export function createReleases() {
  const parent = mkdtempSync(join(tmpdir(), 'belay-demo-'))
  const folderOf = (release: number) => join(parent, `${release}`)
  let live = 0
  let queue: Promise<unknown> = Promise.resolve()

  async function deploy(keepsAssets: boolean) {
    const release = live + 1
    const [dir, from] = [folderOf(release), folderOf(live)]
    const buildMode = (mode: Mode) =>
      build({
        root: ROOT,
        base: `/${mode.folder}`,
        configFile: false,
        logLevel: 'error',
        define: { RELEASE: release },
        plugins: [excerpts(ROOT), pluginFor(mode)],
        build: {
          outDir: join(dir, mode.folder),
          // A real release changes its code. Here the number in each name stands in for that.
          rolldownOptions: { output: { chunkFileNames: `assets/[name]-r${release}-[hash].js` } },
        },
      })
    await Promise.all(MODES.map(buildMode))
    // #region Home: A deploy that open tabs never notice
    const result = keepsAssets ? await keepAssets({ dir, from, include: ['**/assets/**'] }) : undefined
    // #endregion
    live = release
    rmSync(from, { recursive: true, force: true })
    return { release, kept: result?.kept.length }
  }

  return {
    deploy(keepsAssets: boolean) {
      const deployed = queue.then(() => deploy(keepsAssets))
      queue = deployed.catch(() => {})
      return deployed
    },
    folder: () => folderOf(live),
    remove: () => rmSync(parent, { recursive: true, force: true }),
  }
}

export type Releases = ReturnType<typeof createReleases>
