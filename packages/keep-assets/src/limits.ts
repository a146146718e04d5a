import { stat } from 'node:fs/promises'
import { join } from 'node:path'
import type { Retired } from './carried'
import { inParallel } from './inParallel'
import { lineOf, type Asset } from './manifest'

export interface Limits {
  maxFiles: number
  maxBytes: number
}

/** An upper bound for the manifest's bytes, apart from the lines of its files. */
const FRAME = 40

const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0)
const bytesInManifest = (asset: Asset) => Buffer.byteLength(lineOf(asset)) + 2

/**
 * The old files that have to go for the whole folder to fit a host's limits. Releases go whole, the oldest first,
 * since half of one is of no use to its tabs. `own` are the paths of all the build's own files.
 */
export async function overLimits(
  { maxFiles, maxBytes }: Limits,
  build: { root: string; own: string[]; current: Asset[] },
  wanted: Retired[],
  warn: (warning: string) => void,
): Promise<Retired[]> {
  const sizes =
    maxBytes < Infinity
      ? await inParallel(build.own, async (path) => (await stat(join(build.root, path))).size)
      : []
  let files = build.own.length + 1
  let bytes = sum(sizes) + FRAME + sum(build.current.map(bytesInManifest))
  const brokenLimit = () => (files > maxFiles ? '--max-files' : bytes > maxBytes ? '--max-bytes' : undefined)
  if (brokenLimit()) warn(`The build alone is over ${brokenLimit()}.`)

  const releases = new Map<number, Retired[]>()
  for (const asset of wanted) {
    const time = Date.parse(asset.retiredAt)
    if (!releases.get(time)?.push(asset)) releases.set(time, [asset])
  }
  return [...releases]
    .sort(([a], [b]) => b - a)
    .flatMap(([time, assets]) => {
      files += assets.length
      bytes += sum(assets.map((asset) => asset.size + bytesInManifest(asset)))
      if (!brokenLimit()) return []
      warn(
        `The release that was replaced at ${new Date(time).toISOString()} is dropped for ${brokenLimit()} (files: ${assets.length}).`,
      )
      return assets
    })
}
