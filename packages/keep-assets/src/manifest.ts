import { KeepAssetsError } from './errors'
import { isSafePath, quote } from './paths'

export const MANIFEST = 'belay-assets.json'
const VERSION = 1
export const MOST_BYTES = 20_000_000
export const MOST_FILES = 100_000

export interface Asset {
  /** Relative to the site's root, with forward slashes, and not URL-encoded. */
  path: string
  size: number
  sha256: string
  /** When it stopped being part of the current build, in ISO 8601. A current file has none. */
  retiredAt?: string
}

export const tooLarge = (where: string) =>
  new KeepAssetsError(
    `${where} is over the limit of 20 MB or 100,000 files. Narrow --include, or lower --days.`,
  )

/** Reads a manifest's text, up to the limit. A byte-order mark tells UTF-16, as PowerShell writes it. */
export async function readManifestText(chunks: AsyncIterable<Uint8Array>, where: string): Promise<string> {
  const parts: Uint8Array[] = []
  let size = 0
  for await (const chunk of chunks) {
    size += chunk.length
    if (size > MOST_BYTES) throw tooLarge(where)
    parts.push(chunk)
  }
  const bytes = Buffer.concat(parts)
  return new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8').decode(
    bytes,
  )
}

function isAsset(file: Partial<Asset> | null): file is Asset {
  const { path, size = -1, sha256, retiredAt } = file ?? {}
  return (
    typeof path === 'string' &&
    Number.isSafeInteger(size) &&
    size >= 0 &&
    typeof sha256 === 'string' &&
    /^[0-9a-f]{64}$/.test(sha256) &&
    (retiredAt === undefined || (typeof retiredAt === 'string' && !Number.isNaN(Date.parse(retiredAt))))
  )
}

export function parseManifest(text: string, where: string): Asset[] {
  const damaged = (why: string) => new KeepAssetsError(`${where} is damaged: ${why}.`)
  if (text.includes('\uFFFD')) throw damaged('it is not UTF-8')
  let manifest
  try {
    manifest = Object(JSON.parse(text)) as { version?: unknown; files?: unknown }
  } catch {
    throw damaged('it is not JSON')
  }

  const { version, files } = manifest
  if (typeof version === 'number' && version > VERSION) {
    throw new KeepAssetsError(`${where} has the newer format version ${version}. Upgrade @belay/keep-assets.`)
  }
  if (version !== VERSION || !Array.isArray(files)) throw damaged('it lacks a version or a list of files')
  if (files.length > MOST_FILES) throw tooLarge(where)

  const seen = new Set<string>()
  return files.map((file, index) => {
    if (!isAsset(file)) throw damaged(`entry ${index + 1} lacks a valid path, size, hash or date`)
    const { path, size, sha256, retiredAt } = file
    if (!isSafePath(path))
      throw new KeepAssetsError(`${where} lists ${quote(path)}, a path that leaves the folder.`)
    if (seen.has(path)) throw damaged(`it lists ${quote(path)} twice`)
    seen.add(path)
    return { path, size, sha256, retiredAt }
  })
}

export const lineOf = ({ path, size, sha256, retiredAt }: Asset): string =>
  `    ${JSON.stringify({ path, size, sha256, retiredAt })}`

/** One file a line, in order, so that the same files give the same text. It refuses what could not be read back. */
export function formatManifest(assets: readonly Asset[]): string {
  const lines = assets.toSorted((a, b) => (a.path < b.path ? -1 : 1)).map(lineOf)
  const text = `{\n  "version": ${VERSION},\n  "files": [\n${lines.join(',\n')}\n  ]\n}\n`
  if (assets.length > MOST_FILES || Buffer.byteLength(text) > MOST_BYTES) throw tooLarge('The new manifest')
  return text
}
