import { createHash } from 'node:crypto'
import { open } from 'node:fs/promises'
import { WrongAnswerError } from './errors'
import type { Asset } from './manifest'
import { quote } from './paths'

/** The bytes are not those that the manifest lists. */
export class MismatchError extends WrongAnswerError {}

/** Streams an asset to a file, never past its listed size, and checks it against its hash. */
export async function save(
  asset: Asset,
  chunks: AsyncIterable<Uint8Array>,
  destination: string,
): Promise<void> {
  const mismatch = (how: string) => new MismatchError(`${quote(asset.path)} ${how} that the manifest lists.`)
  const hash = createHash('sha256')
  let size = 0
  const file = await open(destination, 'w')
  try {
    for await (const chunk of chunks) {
      size += chunk.length
      if (size > asset.size)
        throw mismatch(`is larger than the ${asset.size} bytes, and so lacks the SHA-256 hash,`)
      hash.update(chunk)
      await file.writeFile(chunk)
    }
  } finally {
    await file.close()
  }
  if (size < asset.size)
    throw mismatch(`is cut off at ${size} of ${asset.size} bytes, and so lacks the SHA-256 hash`)
  if (hash.digest('hex') !== asset.sha256) throw mismatch('does not have the SHA-256 hash')
}
