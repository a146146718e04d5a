import { createHash } from 'node:crypto'
import { createReadStream } from 'node:fs'
import { readdir, realpath, stat } from 'node:fs/promises'
import { join } from 'node:path'
import picomatch from 'picomatch'
import { KeepAssetsError, unlessMissing } from './errors'
import { inParallel } from './inParallel'
import { MANIFEST, type Asset } from './manifest'
import { isInside, isSafePath, linkLeaves, quote } from './paths'

/** Downloads wait here, inside the build folder so that moving them into place is atomic. */
export const STAGING = '.belay-assets-staging'

export interface Selection {
  has(path: string): boolean
  /** Whether anything below a folder could be selected. */
  mayEnter(folder: string): boolean
}

export function select(globs: string[]): Selection {
  const isMatch = picomatch(globs, { dot: true })
  const bases = globs.map((glob) => picomatch.scan(glob).base)
  const isOurs = (path: string) => path === MANIFEST || path.split('/')[0] === STAGING
  const isWithin = (path: string, folder: string) => !folder || `${path}/`.startsWith(`${folder}/`)
  return {
    has: (path) => !isOurs(path) && isMatch(path),
    mayEnter: (folder) =>
      !isOurs(folder) && bases.some((base) => isWithin(folder, base) || isWithin(base, folder)),
  }
}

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
    if (!isInside(root, real)) throw linkLeaves(root, path)
    if (!isFolder) yield path
    else if (!above.includes(real)) yield* walk(root, selection, path, [...above, real])
  }
}

/** The selected files of a folder, with their sizes and hashes. `root` is a real path. */
export async function scan(root: string, selection: Selection): Promise<Asset[]> {
  const paths = []
  for await (const path of walk(root, selection)) paths.push(path)

  return inParallel(paths, async (path) => {
    if (!isSafePath(path))
      throw new KeepAssetsError(`Rename ${quote(path)}: the name is not safe on every system.`)
    const hash = createHash('sha256')
    let size = 0
    for await (const chunk of createReadStream(join(root, path))) {
      hash.update(chunk)
      size += chunk.length
    }
    return { path, size, sha256: hash.digest('hex') }
  })
}
