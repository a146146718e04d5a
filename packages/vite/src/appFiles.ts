import { isAbsolute, join, relative } from 'node:path'
import { findAppsBelayReact } from './seam'

const belayBuilds = new Map<string, string | undefined>()

/** Where the app's `@belay/react` has its code. A linked package lies outside `node_modules`. */
function belayBuildOf(root: string) {
  if (!belayBuilds.has(root)) {
    const belay = findAppsBelayReact(root)
    const entry = belay?.modules?.['@belay/react']
    belayBuilds.set(root, entry && join(belay.folder, entry, '../..'))
  }
  return belayBuilds.get(root)
}

/** Whether a module is the app's own, and not a dependency's or a plugin's. */
export function isAppFile(id: string, root: string): boolean {
  const belayBuild = belayBuildOf(root)
  const isBelays = belayBuild && !relative(belayBuild, id).startsWith('..')
  return isAbsolute(id) && !id.includes('/node_modules/') && !isBelays
}
