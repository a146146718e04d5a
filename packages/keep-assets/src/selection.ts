import picomatch from 'picomatch'
import { matcher } from './globs'
import type { Layout } from './layouts'
import { MANIFEST } from './manifest'
import { isPage, isReleaseFile, isVersioned } from './names'

/** Downloads wait here, inside the build folder so that moving them into place is atomic. */
export const STAGING = '.belay-assets-staging'

const DEFAULT_GLOBS = ['assets/**', 'static/**']

export const DEFAULT_SELECTION = `${DEFAULT_GLOBS.join(', ')} and every file with a content hash`

export interface Selection {
  has(path: string): boolean
  /** Whether anything below a folder could be selected. */
  mayEnter(folder: string): boolean
  /** Whether a glob asks for a path. An unsafe path that no glob asks for is skipped, and causes no error. */
  isAskedFor(path: string): boolean
  /** Whether a file's path changes with its content. */
  isHashed(path: string): boolean
}

const isOurs = (path: string) => path === MANIFEST || path.split('/')[0] === STAGING
const isWithin = (path: string, folder: string) => !folder || `${path}/`.startsWith(`${folder}/`)
const isTooling = (folder: string) => /(^|\/)(node_modules|\.[^/]*)(\/|$)/.test(folder)

/** Without globs: the usual folders, and every file with a content hash in its name. */
export function select(include: string[] | undefined, layout?: Layout): Selection {
  const globs = include ?? DEFAULT_GLOBS
  const isMatch = matcher(globs)
  const bases = globs.map((glob) => picomatch.scan(glob).base)
  const leadsToGlob = (folder: string) =>
    bases.some((base) => isWithin(folder, base) || isWithin(base, folder))
  const isHashed = (path: string) => layout?.hashed?.test(path) || isVersioned(path)
  return {
    isHashed,
    has: (path) =>
      !isOurs(path) &&
      !isReleaseFile(path) &&
      (isMatch(path) || (!include && !isTooling(path) && !isPage(path) && isHashed(path))),
    mayEnter: (folder) => !isOurs(folder) && (leadsToGlob(folder) || (!include && !isTooling(folder))),
    isAskedFor: (path) => isMatch(path) || leadsToGlob(path),
  }
}

/** All that a deploy of the folder would publish, but for the manifest. */
export const EVERYTHING: Selection = {
  has: (path) => !isOurs(path),
  mayEnter: (path) => !isOurs(path),
  isAskedFor: () => false,
  isHashed: isVersioned,
}
