import { join } from 'node:path'
import { apply, isFree, withStaging } from './buildFolder'
import type { Retired } from './carried'
import { KeepAssetsError, TransientError, UsageError } from './errors'
import { findBuild, inspectFolder, type Build } from './findBuild'
import { folderSource } from './folderSource'
import { inParallel } from './inParallel'
import { overLimits } from './limits'
import { formatManifest, type Asset } from './manifest'
import { checkIsServed } from './misplaced'
import { isCode, isReleaseFile } from './names'
import { resolveOptions, type KeepAssetsOptions, type Options } from './options'
import { quote, realFolder } from './paths'
import { plan } from './plan'
import { readBuild } from './readBuild'
import { siteSource } from './siteSource'
import type { Source } from './source'
import { isUrl, siteAt } from './urls'

export interface KeepAssetsResult {
  /** Files of earlier releases that are now in the build. */
  kept: string[]
  /** Files of this build that the last deploy did not have. */
  added: string[]
  /** Files of earlier releases that have been kept for long enough. */
  expired: string[]
  /** The size of the kept files. */
  bytes: number
  /** The site had no manifest. */
  isFirstRun: boolean
  /** What could not be kept, and whatever else may surprise open tabs or you. */
  warnings: string[]
}

const pathsOf = (assets: Asset[]) => assets.map(({ path }) => path).sort()

async function openSource(options: Options, { root, layout }: Build): Promise<Source> {
  const { from, headers, timeout } = options
  if (isUrl(from)) return siteSource(siteAt(from, layout?.urlPrefix), { headers, timeout })
  const folder = await realFolder(from)
  if (!folder)
    throw new KeepAssetsError(`--from ${quote(from)} is not a folder. For a site, begin with https://.`)
  const deploy = await inspectFolder(folder, from)
  if (deploy.root === root) throw new UsageError('--from is the build folder itself. Give the last deploy.')
  return folderSource(deploy)
}

async function run(options: Options, build: Build, source: Source): Promise<KeepAssetsResult> {
  const { root } = build
  const warnings: string[] = []
  const warn = (warning: string) => void warnings.push(warning)
  const { files, current, carried, selection, isExcluded, pages } = await readBuild(build, options, warn)
  const { assets, isFirstRun } = await source.list({ selection, current, pages, warn })
  const previous = assets.filter(({ path }) => !isReleaseFile(path))
  if (isFirstRun) checkIsServed(build, previous, current, warn)
  const { added, changed, wanted, expired } = plan({ previous, current, carried }, options.now, options.days)
  for (const { path } of changed)
    warn(`${quote(path)} has new content under its old name, which can break open tabs. Give it a hash.`)

  const kept = new Set(wanted.filter(({ path }) => !isExcluded(path)))
  function leaveOut(asset: Retired, why: string) {
    kept.delete(asset)
    warn(`${quote(asset.path)} is not kept: ${why}`)
  }

  const present = new Set(pathsOf(carried))
  const absent = () => [...kept].filter(({ path }) => !present.has(path))
  await inParallel(absent(), async (asset) => {
    if (!selection.has(asset.path)) leaveOut(asset, 'it does not match --include.')
    else if (!(await isFree(root, asset.path)))
      leaveOut(asset, 'the new build has something else in its place.')
  })
  const own = files.filter((path) => !present.has(path))
  for (const asset of await overLimits(options, { root, own, current }, [...kept], warn)) kept.delete(asset)

  async function download(asset: Retired, staged: string, signal: AbortSignal) {
    try {
      if (!(await source.copy(asset, staged, signal))) leaveOut(asset, 'the last deploy no longer has it.')
    } catch (error) {
      if (isCode(asset.path) || !(error instanceof TransientError)) throw error
      leaveOut(asset, error.message)
    }
  }

  if (!options.dryRun) {
    await withStaging(root, async (staging) => {
      const downloads = absent()
      let done = 0
      const additions = await inParallel(downloads, async (asset, signal, index) => {
        const staged = join(staging, `${index}`)
        await download(asset, staged, signal)
        options.onProgress?.({ done: ++done, total: downloads.length })
        return kept.has(asset) ? [{ path: asset.path, staged }] : []
      })
      const staying = new Set(pathsOf([...kept]))
      await apply(root, staging, {
        manifest: formatManifest([...current, ...kept]),
        additions: additions.flat(),
        removals: [...present].filter((path) => !staying.has(path)),
      })
    })
  }

  for (const { path } of kept) {
    if (!selection.isHashed(path))
      warn(
        `${quote(path)} has no hash in its name, and is published again though it has left the build. Remove it with --exclude.`,
      )
  }
  const oldCode = wanted.filter(({ path }) => isCode(path) && !isExcluded(path))
  if (oldCode.length && !oldCode.some((asset) => kept.has(asset)))
    warn('None of the old scripts and stylesheets could be kept, so this deploy protects no open tab.')

  // If the source is an output folder too, paths are reported relative to the output folder.
  const start = source.wayDown === build.wayDown ? build.wayDown : ''
  const namesOf = (list: Asset[]) => pathsOf(list).map((path) => start + path)
  return {
    kept: namesOf([...kept]),
    added: namesOf(added),
    expired: namesOf(expired),
    bytes: [...kept].reduce((sum, { size }) => sum + size, 0),
    isFirstRun,
    warnings: warnings.sort(),
  }
}

/** `onBuild` is told which folder is used, before anything is fetched. */
export async function keepAssetsOf(
  options: KeepAssetsOptions,
  onBuild?: (build: Build) => void,
): Promise<KeepAssetsResult> {
  try {
    const resolved = resolveOptions(options)
    const build = await findBuild(options.dir)
    const source = await openSource(resolved, build)
    onBuild?.(build)
    return await run(resolved, build, source).finally(source.close)
  } catch (error) {
    // The file system's own messages name the cause and the path.
    const isFromSystem = error instanceof Error && 'syscall' in error
    throw isFromSystem ? new KeepAssetsError(error.message, { cause: error }) : error
  }
}

/**
 * Copies the still-wanted files of earlier releases into a new build, and writes `belay-assets.json` there for
 * the next run. If it rejects, the build folder is as it was.
 */
export const keepAssets = (options: KeepAssetsOptions): Promise<KeepAssetsResult> => keepAssetsOf(options)
