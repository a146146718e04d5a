import { realpath, stat } from 'node:fs/promises'
import { isAbsolute, join, relative, sep } from 'node:path'
import { KeepAssetsError, unlessMissing } from './errors'

/** A path for a message. It may come from a site, so control characters are escaped. */
export const quote = (path: string): string => JSON.stringify(path)

/** Whether a path stays inside its folder on every system. */
export const isSafePath = (path: string): boolean =>
  !/[\\\p{Cc}\p{Cs}\uFFFD]|^[a-z]:/iu.test(path) && path.split('/').every((part) => !/^[. ]*$/.test(part))

export function isInside(root: string, path: string): boolean {
  const steps = relative(root, path)
  return steps.split(sep)[0] !== '..' && !isAbsolute(steps)
}

export const linkLeaves = (root: string, path: string): KeepAssetsError =>
  new KeepAssetsError(`${quote(path)} in ${root} goes through a symbolic link that leaves the folder.`)

/** The real place of a path under a real `root`, or `undefined` if nothing is there. */
export async function resolveInside(root: string, path: string): Promise<string | undefined> {
  const real = await realpath(join(root, path)).catch(unlessMissing)
  if (real && !isInside(root, real)) throw linkLeaves(root, path)
  return real
}

export async function realFolder(path: string): Promise<string | undefined> {
  return (await stat(path).catch(unlessMissing))?.isDirectory() ? realpath(path) : undefined
}
