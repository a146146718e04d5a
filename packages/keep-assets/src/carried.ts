import { readFile } from 'node:fs/promises'
import { join, posix } from 'node:path'
import { readManifestIn } from './folderSource'
import { inParallel } from './inParallel'
import type { Asset } from './manifest'
import { hashIn, isPage } from './names'

/** An asset that has left the current build. */
export type Retired = Asset & { retiredAt: string }

const isText = (path: string) => /\.([cm]?js|css)$/.test(path)

/** Where a server that renders the HTML itself reads the bundler's list. */
const isBundlerManifest = (path: string) => /manifest\.json$/.test(path)

/**
 * The assets that the build's pages lead to, by name or, as webpack has it, by hash. A rollback into a folder that
 * the bundler did not empty writes carried files anew, and nothing else tells them apart.
 */
async function findInUse(root: string, files: string[], assets: Asset[]) {
  const byWord = new Map<string, string[]>()
  for (const { path } of assets) {
    for (const word of [posix.basename(path), hashIn(path) ?? []].flat()) {
      if (!byWord.get(word)?.push(path)) byWord.set(word, [path])
    }
  }
  const selected = new Set(assets.map(({ path }) => path))
  const inUse = new Set<string>()
  let next = files.filter(
    (path) => !selected.has(path) && (isPage(path) || isText(path) || isBundlerManifest(path)),
  )
  while (next.length) {
    const round = next
    next = []
    await inParallel(round, async (file) => {
      for (const [word] of (await readFile(join(root, file), 'utf8')).matchAll(/[^\s"'`/\\()<>,:;?#=]+/g)) {
        for (const path of byWord.get(word) ?? []) {
          if (!inUse.has(path) && isText(path)) next.push(path)
          inUse.add(path)
        }
        byWord.delete(word)
      }
    })
  }
  return inUse
}

/** Sorts a folder's assets into those of the build and those that an earlier run carried there. */
export async function sortOut(
  root: string,
  files: string[],
  assets: Asset[],
): Promise<{ current: Asset[]; carried: Retired[] }> {
  // This manifest is about to be replaced, so damage to it is no reason to stop.
  const listed = new Map((await readManifestIn(root).catch(() => []))?.map((asset) => [asset.path, asset]))
  const retiredAtOf = ({ path, sha256 }: Asset) =>
    listed.get(path)?.sha256 === sha256 ? listed.get(path)!.retiredAt : undefined
  const inUse = assets.some(retiredAtOf) ? await findInUse(root, files, assets) : new Set()

  const [current, carried]: [Asset[], Retired[]] = [[], []]
  for (const asset of assets) {
    const retiredAt = retiredAtOf(asset)
    if (retiredAt && !inUse.has(asset.path)) carried.push({ ...asset, retiredAt })
    else current.push(asset)
  }
  return { current, carried }
}
