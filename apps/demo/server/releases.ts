import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build, type PluginOption } from 'vite'
import { keepAssets } from '@belay/keep-assets'
import belay from '@belay/vite'
import { excerpts } from './excerpts'

const ROOT = join(import.meta.dirname, '..')

/** Real production builds, with the plugin and without. A deploy replaces the whole site, as on a static host. */
export function createReleases() {
  const parent = mkdtempSync(join(tmpdir(), 'belay-demo-'))
  const folderOf = (release: number) => join(parent, `${release}`)
  let live = 0
  let queue: Promise<unknown> = Promise.resolve()

  async function deploy(keepsAssets: boolean) {
    const release = live + 1
    const [dir, from] = [folderOf(release), folderOf(live)]
    const buildSide = (side: string, plugins: PluginOption) =>
      build({
        root: ROOT,
        base: `/${side}`,
        configFile: false,
        logLevel: 'error',
        define: { RELEASE: release },
        plugins: [excerpts(ROOT), plugins],
        build: {
          outDir: join(dir, side),
          // A real release changes its code. Here the number in each name stands in for that.
          rolldownOptions: { output: { chunkFileNames: `assets/[name]-r${release}.js` } },
        },
      })
    // #region Home: Every import survives, and so does the entry
    const plugins = [belay({ timeout: 2500 })]
    // #endregion
    await Promise.all([buildSide('', plugins), buildSide('plain/', [])])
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
