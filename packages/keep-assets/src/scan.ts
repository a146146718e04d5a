import { createHash } from 'node:crypto'
import { createReadStream } from 'node:fs'
import { readdir, realpath, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { KeepAssetsError, unlessMissing } from './errors'
import { inParallel } from './inParallel'
import type { Asset } from './manifest'
import { isInside, isSafePath, linkLeaves, quote } from './paths'
import type { Selection } from './selection'

/** `above` has the real folders on the way down, since links inside the root may form a cycle. */
async function* walk(
  root: string,
  selection: Selection,
  folder = '',
  above = [root],
): AsyncGenerator<string> {
  for (const entry of await readdir(join(root, folder), { withFileTypes: true })) {
    const path = folder ? `${folder}/${entry.name}` : entry.name
    const kind = entry.isSymbolicLink() ? await stat(join(root, path)).catch(unlessMissing) : entry
    const isFolder = kind?.isDirectory()
    if (isFolder ? !selection.mayEnter(path) : !kind?.isFile() || !selection.has(path)) continue

    const real = isFolder || entry.isSymbolicLink() ? await realpath(join(root, path)) : root
    if (!isInside(root, real) || !isSafePath(path)) {
      if (!selection.isAskedFor(path)) continue
      if (!isInside(root, real)) throw linkLeaves(root, path)
      if (!isFolder) throw new KeepAssetsError(`Rename ${quote(path)}: the name is not safe on every system.`)
    }
    if (!isFolder) yield path
    else if (!above.includes(real)) yield* walk(root, selection, path, [...above, real])
  }
}

/** The paths of a folder's selected files. `root` is a real path. */
export async function list(root: string, selection: Selection): Promise<string[]> {
  const paths = []
  for await (const path of walk(root, selection)) paths.push(path)
  return paths
}

export async function measure(path: string, chunks: AsyncIterable<Uint8Array>): Promise<Asset> {
  const hash = createHash('sha256')
  let size = 0
  for await (const chunk of chunks) {
    hash.update(chunk)
    size += chunk.length
  }
  return { path, size, sha256: hash.digest('hex') }
}

/** The same files, with their sizes and hashes. */
export const scan = async (root: string, selection: Selection): Promise<Asset[]> =>
  inParallel(await list(root, selection), (path) => measure(path, createReadStream(join(root, path))))
