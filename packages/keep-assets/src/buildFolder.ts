import { lstat, mkdir, readFile, rename, rm, stat, utimes, writeFile } from 'node:fs/promises'
import { dirname, join, posix } from 'node:path'
import { unlessMissing } from './errors'
import { readManifestIn } from './folderSource'
import { inParallel } from './inParallel'
import { MANIFEST, type Asset } from './manifest'
import { resolveInside } from './paths'
import { scan, STAGING, type Selection } from './scan'

/** An asset that has left the current build. */
export type Retired = Asset & { retiredAt: string }

/**
 * A carried file has its `retiredAt` as its modification time. That tells it from the same file written anew by
 * a rollback, in a folder that the bundler did not empty.
 */
export const stamp = (file: string, { retiredAt }: Retired): Promise<void> =>
  utimes(file, new Date(retiredAt), new Date(retiredAt))

async function isStamped(file: string, retiredAt: string) {
  // Some file systems keep time in steps of two seconds.
  return Math.abs((await stat(file)).mtimeMs - Date.parse(retiredAt)) <= 2000
}

/** Sorts a folder's selected files into those of the build and those that an earlier run carried there. */
export async function readBuild(
  root: string,
  selection: Selection,
): Promise<{ current: Asset[]; carried: Retired[] }> {
  // This manifest is about to be replaced, so damage to it is no reason to stop.
  const listed = new Map((await readManifestIn(root).catch(() => []))?.map((asset) => [asset.path, asset]))
  const [current, carried]: [Asset[], Retired[]] = [[], []]
  for (const asset of await scan(root, selection)) {
    const { sha256, retiredAt } = listed.get(asset.path) ?? {}
    const isCarried =
      retiredAt && sha256 === asset.sha256 && (await isStamped(join(root, asset.path), retiredAt))
    if (isCarried) carried.push({ ...asset, retiredAt })
    else current.push(asset)
  }
  return { current, carried }
}

/** Whether a new file can go at a path with nothing overwritten. It throws if the way there leaves the folder. */
export async function isFree(root: string, path: string): Promise<boolean> {
  const exists = (at: string) => lstat(join(root, at)).catch(unlessMissing)
  if (await exists(path)) return false
  let parent = posix.dirname(path)
  while (!(await exists(parent))) parent = posix.dirname(parent)
  const real = await resolveInside(root, parent)
  return !!real && (await stat(real)).isDirectory()
}

/** Runs `work` with an empty staging folder, in place of any that a killed run has left. */
export async function withStaging<Result>(
  root: string,
  work: (staging: string) => Promise<Result>,
): Promise<Result> {
  const staging = join(root, STAGING)
  const remove = () => rm(staging, { recursive: true, force: true })
  await remove()
  await mkdir(staging)
  return work(staging).finally(remove)
}

interface Change {
  manifest: string
  additions: { path: string; staged: string }[]
  removals: string[]
}

/** Applies a change by renames alone, and undoes it if one fails. */
export async function apply(
  root: string,
  staging: string,
  { manifest, additions, removals }: Change,
): Promise<void> {
  const undo: (() => Promise<unknown>)[] = []
  async function move(from: string, to: string) {
    await rename(from, to)
    undo.push(() => rename(to, from))
  }

  try {
    for (const [index, path] of removals.entries())
      await move(join(root, path), join(staging, `expired-${index}`))

    // The manifest goes before the files. If the run is killed here, the next one knows them for carried ones.
    const file = join(root, MANIFEST)
    const old = await readFile(file, 'utf8').catch(unlessMissing)
    if (old !== manifest) {
      await writeFile(join(staging, MANIFEST), manifest)
      if (old !== undefined) undo.push(() => writeFile(file, old))
      await move(join(staging, MANIFEST), file)
    }

    for (const folder of new Set(additions.map(({ path }) => dirname(join(root, path))))) {
      const made = await mkdir(folder, { recursive: true })
      if (made) undo.push(() => rm(made, { recursive: true }))
    }
    await inParallel(additions, ({ path, staged }) => move(staged, join(root, path)))
  } catch (error) {
    for (const step of undo.reverse()) await step()
    throw error
  }
}
