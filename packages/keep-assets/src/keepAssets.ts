import { join } from 'node:path'
import { apply, isFree, readBuild, stamp, withStaging, type Retired } from './buildFolder'
import { KeepAssetsError, UsageError } from './errors'
import { folderSource } from './folderSource'
import { inParallel } from './inParallel'
import { formatManifest, type Asset } from './manifest'
import { resolveOptions, type KeepAssetsOptions } from './options'
import { quote, realFolder } from './paths'
import { plan } from './plan'
import { select, type Selection } from './scan'
import { isUrl, siteSource } from './siteSource'
import type { Source } from './source'

export interface KeepAssetsResult {
  /** Files of earlier releases that are now in the build. */
  kept: string[]
  /** Files of this build that the last deploy did not have. */
  added: string[]
  /** Files of earlier releases whose days are up. */
  expired: string[]
  /** The size of the kept files. */
  bytes: number
  /** The site had no manifest. */
  isFirstRun: boolean
  /** One for each wanted file that could not be kept. */
  warnings: string[]
}

type Options = ReturnType<typeof resolveOptions>

const pathsOf = (assets: Asset[]) => assets.map(({ path }) => path).sort()

async function openSource(options: Options, root: string, selection: Selection): Promise<Source> {
  const { from, headers, timeout } = options
  if (isUrl(from)) return siteSource(from, { headers, timeout })
  const folder = await realFolder(from)
  if (!folder)
    throw new KeepAssetsError(`--from ${quote(from)} is not a folder. For a site, begin with https://.`)
  if (folder === root) throw new UsageError('--from is the build folder itself. Give the last deploy.')
  return folderSource(folder, selection)
}

async function run(options: Options): Promise<KeepAssetsResult> {
  const root = await realFolder(options.dir)
  if (!root) throw new KeepAssetsError(`The build folder ${quote(options.dir)} does not exist. Build first.`)
  const selection = select(options.include)
  const source = await openSource(options, root, selection)

  const { current, carried } = await readBuild(root, selection)
  if (!current.length) {
    throw new KeepAssetsError(
      `Nothing in ${quote(options.dir)} matches --include (${options.include.join(', ')}).`,
    )
  }
  const previous = await source.list()
  const { added, wanted, expired } = plan(
    { previous: previous ?? [], current, carried },
    options.now,
    options.days,
  )

  const warnings: string[] = []
  const kept = new Set(wanted)
  function leaveOut(asset: Retired, why: string) {
    kept.delete(asset)
    warnings.push(`${quote(asset.path)} is not kept: ${why}.`)
  }

  const present = new Set(pathsOf(carried))
  const absent = () => [...kept].filter(({ path }) => !present.has(path))
  await inParallel(absent(), async (asset) => {
    if (!selection.has(asset.path)) leaveOut(asset, 'it does not match --include')
    else if (!(await isFree(root, asset.path)))
      leaveOut(asset, 'the new build has something else in its place')
  })

  if (!options.dryRun) {
    await withStaging(root, async (staging) => {
      const downloads = absent()
      let done = 0
      const additions = await inParallel(downloads, async (asset, signal, index) => {
        const staged = join(staging, `${index}`)
        if (await source.copy(asset, staged, signal)) await stamp(staged, asset)
        else leaveOut(asset, 'the last deploy no longer has it')
        options.onProgress?.({ done: ++done, total: downloads.length })
        return kept.has(asset) ? [{ path: asset.path, staged }] : []
      })
      await apply(root, staging, {
        manifest: formatManifest([...current, ...kept]),
        additions: additions.flat(),
        removals: pathsOf(expired).filter((path) => present.has(path)),
      })
    })
  }

  return {
    kept: pathsOf([...kept]),
    added: pathsOf(added),
    expired: pathsOf(expired),
    bytes: [...kept].reduce((sum, { size }) => sum + size, 0),
    isFirstRun: !previous,
    warnings: warnings.sort(),
  }
}

/**
 * Copies the still-wanted files of earlier releases into a new build, and writes `belay-assets.json` there for
 * the next run. If it rejects, the build folder is as it was.
 */
export async function keepAssets(options: KeepAssetsOptions): Promise<KeepAssetsResult> {
  try {
    return await run(resolveOptions(options))
  } catch (error) {
    // The file system's own messages name the cause and the path.
    const isFromSystem = error instanceof Error && 'syscall' in error
    throw isFromSystem ? new KeepAssetsError(error.message, { cause: error }) : error
  }
}
