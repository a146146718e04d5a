import { createReadStream, existsSync } from 'node:fs'
import { readdir } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { KeepAssetsError } from './errors'
import type { Build } from './findBuild'
import { MANIFEST, parseManifest, readManifestText, type Asset } from './manifest'
import { quote, resolveInside } from './paths'
import { save } from './save'
import { scan } from './scan'
import type { Run, Source } from './source'

export async function readManifestIn(root: string): Promise<Asset[] | undefined> {
  const file = await resolveInside(root, MANIFEST)
  return file ? parseManifest(await readManifestText(createReadStream(file), file), file) : undefined
}

const topOf = ({ path }: Asset) => path.slice(0, path.indexOf('/') + 1)

/** Without a manifest, all its selected files count as current, unless it is not laid out as the build is. */
async function listWithoutManifest(root: string, { selection, current, warn }: Run) {
  const assets = await scan(root, selection)
  const names = await readdir(root)
  const holding = (file: string) => names.find((name) => existsSync(join(root, name, file)))
  const tops = new Set(current.map(topOf))
  const isAlike = assets.some((asset) => tops.has(topOf(asset)))
  const inner = isAlike
    ? holding(MANIFEST)
    : (holding(MANIFEST) ??
      [...tops].filter(Boolean).map(holding).find(Boolean) ??
      (!names.includes('index.html') && holding('index.html')))
  const advice =
    inner && `--from ${quote(root)} looks one level too high: its folder ${quote(inner)} holds a deploy.`
  if (advice && !isAlike) throw new KeepAssetsError(advice)
  if (advice) warn(advice)
  else if (names.length && !isAlike)
    warn(`--from ${quote(root)} has no files where the build has them. Is it the last deploy?`)
  return assets
}

/** A manifest in the output folder above the served one, which still has the dates of its files. */
async function readManifestAbove({ root, wayDown }: Build) {
  const assets = wayDown ? await readManifestIn(dirname(root)) : undefined
  const served = assets?.filter(({ path }) => path.startsWith(wayDown))
  return served?.length
    ? served.map((asset) => ({ ...asset, path: asset.path.slice(wayDown.length) }))
    : undefined
}

export const folderSource = (deploy: Build): Source => ({
  list: async (run) => ({
    assets:
      (await readManifestIn(deploy.root)) ??
      (await readManifestAbove(deploy)) ??
      (await listWithoutManifest(deploy.root, run)),
    isFirstRun: false,
  }),

  wayDown: deploy.wayDown,

  async copy(asset, destination) {
    const file = await resolveInside(deploy.root, asset.path)
    if (!file) return false
    // Opened as it is read, so that no error can come before its listener.
    const chunks = async function* () {
      yield* createReadStream(file)
    }
    await save(asset, chunks(), destination)
    return true
  },
})
