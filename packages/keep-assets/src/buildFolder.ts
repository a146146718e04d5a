import { lstat, mkdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises'
import { dirname, join, posix } from 'node:path'
import { unlessMissing } from './errors'
import { inParallel } from './inParallel'
import { MANIFEST } from './manifest'
import { resolveInside } from './paths'
import { STAGING } from './selection'

/** Whether a new file can go at a path with nothing overwritten. It throws if a link on that path leads out of the folder. */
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

    // The manifest goes before the files. If the run is killed here, the next one can then tell that those files are from an earlier release.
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
