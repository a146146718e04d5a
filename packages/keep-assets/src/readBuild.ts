import { readPages } from './buildPages'
import { sortOut } from './carried'
import { KeepAssetsError } from './errors'
import type { Build } from './findBuild'
import { matcher } from './globs'
import type { Options } from './options'
import { quote } from './paths'
import { list, scan } from './scan'
import { DEFAULT_SELECTION, EVERYTHING, select } from './selection'

/** Lists the files of the new build, and warns of what it will leave unprotected. */
export async function readBuild(build: Build, options: Options, warn: (warning: string) => void) {
  const { root, wayDown } = build
  // A glob may begin at the folder that was named, or at the served one.
  const fromRoot = (glob: string) => (glob.startsWith(wayDown) ? glob.slice(wayDown.length) : glob)
  const included = select(options.include?.map(fromRoot), build.layout)
  const isExcluded = matcher(options.exclude.map(fromRoot))
  const files = await list(root, EVERYTHING)
  // What is excluded is read too, so that a carried copy of it is found, and removed.
  const readable = {
    ...included,
    has: (path: string) => included.has(path) || (isExcluded(path) && EVERYTHING.has(path)),
    mayEnter: (folder: string) =>
      included.mayEnter(folder) || (options.exclude.length > 0 && EVERYTHING.mayEnter(folder)),
  }
  const { current: own, carried } = await sortOut(root, files, await scan(root, readable))
  const current = own.filter(({ path }) => !isExcluded(path))
  if (!current.length) {
    const globs = options.include?.join(', ') ?? DEFAULT_SELECTION
    throw new KeepAssetsError(`Nothing in ${quote(build.name)} matches --include (${globs}).`)
  }

  const [stillThere, ...more] = own
    .map(({ path }) => path)
    .filter((path) => isExcluded(path))
    .sort()
  if (stillThere) {
    const others = more.length ? `, and so are ${more.length} more` : ''
    warn(
      `${quote(stillThere)} matches --exclude, but is part of the new build${others}. It will be published.`,
    )
  }
  const selection = { ...included, has: (path: string) => included.has(path) && !isExcluded(path) }
  const pages = await readPages(build, files)
  for (const script of pages.scripts.filter((path) => !selection.has(path)))
    warn(
      `The build's HTML names ${quote(script)}, which will not be kept. Give it a hash, or add it to --include.`,
    )
  return { files, current, carried, selection, isExcluded, pages }
}
