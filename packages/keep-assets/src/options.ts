import { UsageError } from './errors'

export interface KeepAssetsOptions {
  /** The new build's folder. Default: the build of a known framework in the working folder. */
  dir?: string
  /** The live site's URL, or the folder of the last deploy. */
  from: string
  /** Globs, relative to `dir`, of the files to keep. Default: `assets/**`, `static/**` and every file with a content hash. */
  include?: readonly string[]
  /** Globs of files not to keep. Copies that an earlier run carried over are removed. */
  exclude?: readonly string[]
  /** A limit for the whole folder. The oldest releases are dropped, whole, to meet it. */
  maxFiles?: number
  /** The same, in bytes. */
  maxBytes?: number
  /** How long a file is kept after it stops being part of the current build. Default 14. */
  days?: number
  /** Sent to the site's own origin, and never printed. */
  headers?: Record<string, string>
  /** Tells what would be kept, and changes nothing. */
  dryRun?: boolean
  /** The time of this deploy. Default: now. */
  now?: Date | number
  /** Milliseconds of silence from the site after which a try fails. Default 30 s. */
  timeout?: number
  /** Called as each file has been carried over. */
  onProgress?: (progress: { done: number; total: number }) => void
}

/** Windows users type backslashes, and a folder's name alone means all that is in it. */
function normalizeGlob(glob: string, flag: string): string[] {
  const pattern = glob
    .replaceAll('\\', '/')
    .replace(/^(\.?\/)+/, '')
    .replace(/\/+$/, '')
  if (!pattern || pattern.startsWith('!') || pattern.split('/').includes('..')) {
    throw new UsageError(`${flag} takes a glob of files inside the build folder, not "${glob}".`)
  }
  return pattern.includes('*') ? [pattern] : [pattern, `${pattern}/**`]
}

function toHeaders(fields: Record<string, string>): Headers {
  try {
    return new Headers(fields)
  } catch {
    // The error would quote the value.
    throw new UsageError('A header has a character that HTTP does not allow.')
  }
}

const isGlobs = (globs: unknown) => Array.isArray(globs) && globs.every((glob) => typeof glob === 'string')

export type Options = ReturnType<typeof resolveOptions>

export function resolveOptions(options: KeepAssetsOptions) {
  const { dir, from, include, exclude = [], days = 14, timeout = 30_000 } = options
  const { maxFiles = Infinity, maxBytes = Infinity } = options
  const now = Number(options.now ?? Date.now())
  if (dir !== undefined && (!dir || typeof dir !== 'string')) throw new UsageError('Name the build folder.')
  if (!from || typeof from !== 'string')
    throw new UsageError('Give --from: the live site, or the folder of the last deploy.')
  if (include !== undefined && !(isGlobs(include) && include.length))
    throw new UsageError('Give include as a list of globs.')
  if (!isGlobs(exclude)) throw new UsageError('Give exclude as a list of globs.')
  if (typeof maxFiles !== 'number' || !(maxFiles >= 1))
    throw new UsageError('--max-files takes a number, 1 or more.')
  if (typeof maxBytes !== 'number' || !(maxBytes >= 1))
    throw new UsageError('--max-bytes takes a size, such as 500000 or 1GB.')
  if (typeof days !== 'number' || !(days >= 0)) throw new UsageError('--days takes a number, 0 or more.')
  if (!(timeout > 0 && timeout < 2 ** 31)) throw new UsageError('timeout takes a number of milliseconds.')
  if (!Number.isFinite(now)) throw new UsageError('now takes a valid date.')
  return {
    ...options,
    include: include?.flatMap((glob) => normalizeGlob(glob, '--include')),
    exclude: exclude.flatMap((glob) => normalizeGlob(glob, '--exclude')),
    maxFiles,
    maxBytes,
    days,
    timeout,
    now,
    headers: toHeaders(options.headers ?? {}),
  }
}
