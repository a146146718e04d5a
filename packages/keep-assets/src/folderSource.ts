import { createReadStream, existsSync } from 'node:fs'
import { readdir } from 'node:fs/promises'
import { join } from 'node:path'
import { KeepAssetsError } from './errors'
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

export const folderSource = (root: string): Source => ({
  list: async (run) => ({
    assets: (await readManifestIn(root)) ?? (await listWithoutManifest(root, run)),
    isFirstRun: false,
  }),

  async copy(asset, destination) {
    const file = await resolveInside(root, asset.path)
    if (!file) return false
    // Opened as it is read, so that no error can come before its listener.
    const chunks = async function* () {
      yield* createReadStream(file)
    }
    await save(asset, chunks(), destination)
    return true
  },
})
