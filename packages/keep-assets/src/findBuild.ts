/** Finds the folder that the host serves. It starts from the folder that the user has named, if they have named one. */
import { realpath } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import { KeepAssetsError, UsageError } from './errors'
import { fits, LAYOUTS, type Layout } from './layouts'
import { quote, realFolder } from './paths'

export interface Build {
  layout?: Layout
  /** The real path of the served folder. */
  root: string
  /** That folder as the user would write it. */
  name: string
  /** The way to it from the folder that was named, such as `client/`. It is empty if that is the served one. */
  wayDown: string
}

/** `folder` is a real path, and may be a framework's output or the served folder within it. */
export async function inspectFolder(folder: string, name: string): Promise<Build> {
  for (const layout of LAYOUTS) {
    const { served = '' } = layout
    if (fits(layout, folder)) {
      const root = await realpath(join(folder, served))
      return { layout, root, name: served ? join(name, served) : name, wayDown: served && `${served}/` }
    }
    if (served === basename(folder) && fits(layout, dirname(folder)))
      return { layout, root: folder, name, wayDown: '' }
  }
  return { root: folder, name, wayDown: '' }
}

function findOutput() {
  const outputs = [...new Set(LAYOUTS.flatMap((layout) => layout.outputs))]
  const found = outputs.filter((output) =>
    LAYOUTS.some((layout) => layout.outputs.includes(output) && fits(layout, output)),
  )
  if (found.length === 1) return found[0]!
  throw new UsageError(
    found.length
      ? `Name the build folder. There is a build in each of ${found.join(' and ')}.`
      : `Name the build folder, or build first. There is no build in ${outputs.join(', ')}.`,
  )
}

export async function findBuild(dir = findOutput()): Promise<Build> {
  const folder = await realFolder(dir)
  if (!folder) throw new KeepAssetsError(`The build folder ${quote(dir)} does not exist. Build first.`)
  return inspectFolder(folder, dir)
}
