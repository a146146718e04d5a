import { existsSync } from 'node:fs'
import { basename, join, posix } from 'node:path'
import { KeepAssetsError } from './errors'
import type { Build } from './findBuild'
import type { Asset } from './manifest'
import { isCode } from './names'
import { quote } from './paths'

const codeFolders = (assets: Asset[]) => [
  ...new Set(assets.filter(({ path }) => isCode(path)).map(({ path }) => posix.dirname(path))),
]

/**
 * Files that are carried into a folder which the host does not serve protect nobody. That shows on a first run: the
 * folder has no home page, and has its scripts elsewhere than the site has.
 */
export function checkIsServed(
  { root, name }: Build,
  live: Asset[],
  current: Asset[],
  warn: (warning: string) => void,
): void {
  const [theirs, ours] = [codeFolders(live), codeFolders(current)]
  const [example] = theirs
  if (!example || existsSync(join(root, 'index.html')) || theirs.some((folder) => ours.includes(folder)))
    return

  const problem = `The site has its scripts in ${quote(example)}, and ${quote(name)} has none there`
  const deeper = ours.find((folder) => folder.endsWith(`/${example}`))?.slice(0, -example.length - 1)
  const better = deeper ? join(name, deeper) : basename(root) === example ? join(name, '..') : undefined
  if (better)
    throw new KeepAssetsError(`${problem}. Name the folder that the host serves, perhaps ${quote(better)}.`)
  warn(`${problem}. If that is not the folder that the host serves, this deploy protects no open tab.`)
}
