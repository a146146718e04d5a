import { createReadStream } from 'node:fs'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Asset } from './manifest'
import { measure } from './scan'

/** What a crawl has fetched, kept on disk so that no file is fetched again to be carried over. */
export interface Downloads {
  store(path: string, chunks: AsyncIterable<Uint8Array>): Promise<Asset>
  open(path: string): AsyncIterable<Uint8Array> | undefined
  remove(): Promise<void>
}

/** They lie outside the build folder, which a dry run must not touch. */
export function createDownloads(): Downloads {
  const files = new Map<string, string>()
  let folder: Promise<string> | undefined
  let count = 0

  async function* read(file: string) {
    yield* createReadStream(file)
  }

  return {
    async store(path, chunks) {
      folder ??= mkdtemp(join(tmpdir(), 'keep-assets-'))
      const file = join(await folder, `${count++}`)
      await writeFile(file, chunks)
      files.set(path, file)
      return measure(path, read(file))
    },
    open: (path) => (files.has(path) ? read(files.get(path)!) : undefined),
    remove: async () => folder && rm(await folder, { recursive: true, force: true }),
  }
}
