import { createReadStream } from 'node:fs'
import { MANIFEST, parseManifest, readManifestText, type Asset } from './manifest'
import { resolveInside } from './paths'
import { save } from './save'
import { scan, type Selection } from './scan'
import type { Source } from './source'

export async function readManifestIn(root: string): Promise<Asset[] | undefined> {
  const file = await resolveInside(root, MANIFEST)
  return file ? parseManifest(await readManifestText(createReadStream(file), file), file) : undefined
}

/** A folder needs no manifest: without one, all its selected files count as current. */
export const folderSource = (root: string, selection: Selection): Source => ({
  list: async () => (await readManifestIn(root)) ?? scan(root, selection),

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
