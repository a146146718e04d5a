import { UsageError } from './errors'

export interface KeepAssetsOptions {
  /** The new build's folder. */
  dir: string
  /** The live site's URL, or the folder of the last deploy. */
  from: string
  /** Globs, relative to `dir`, of the files to keep. Default `assets/**` and `static/**`. */
  include?: readonly string[]
  /** How long a file is kept after it stops being part of the current build. Default 14. */
  days?: number
  /** Sent to the site's own origin, and never printed. */
  headers?: Record<string, string>
  /** Tells what would be kept, and downloads and changes nothing. */
  dryRun?: boolean
  /** The time of this deploy. Default: now. */
  now?: Date | number
  /** Milliseconds of silence from the site after which a try fails. Default 30 s. */
  timeout?: number
  /** Called as each file has been carried over. */
  onProgress?: (progress: { done: number; total: number }) => void
}

/** Windows users type backslashes, and a folder's name alone means all that is in it. */
function normalizeGlob(glob: string): string[] {
  const pattern = glob
    .replaceAll('\\', '/')
    .replace(/^(\.?\/)+/, '')
    .replace(/\/+$/, '')
  if (!pattern || pattern.startsWith('!') || pattern.split('/').includes('..')) {
    throw new UsageError(`--include takes a glob of files inside the build folder, not "${glob}".`)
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

export function resolveOptions(options: KeepAssetsOptions) {
  const { dir, from, include = ['assets/**', 'static/**'], days = 14, timeout = 30_000 } = options
  const now = Number(options.now ?? Date.now())
  if (!dir || typeof dir !== 'string') throw new UsageError('Name the build folder.')
  if (!from || typeof from !== 'string')
    throw new UsageError('Give --from: the live site, or the folder of the last deploy.')
  if (!Array.isArray(include) || !include.length) throw new UsageError('Give include as a list of globs.')
  if (typeof days !== 'number' || !(days >= 0)) throw new UsageError('--days takes a number, 0 or more.')
  if (!(timeout > 0 && timeout < 2 ** 31)) throw new UsageError('timeout takes a number of milliseconds.')
  if (!Number.isFinite(now)) throw new UsageError('now takes a valid date.')
  return {
    ...options,
    include: include.flatMap(normalizeGlob),
    days,
    timeout,
    now,
    headers: toHeaders(options.headers ?? {}),
  }
}
