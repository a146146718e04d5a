/** What a user has: a shell, and the packages as tarballs. */
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { mustRun } from '../support/run.js'

export const ROOT = join(import.meta.dirname, '../..')
export const NAMES = readdirSync(join(ROOT, 'packages'))

/** A user's shell: without what the package manager that runs these tests has put in the environment. */
export const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_|pnpm_|NODE_PATH|NODE_ENV)/.test(name)),
  ),
  PATH: process.env.PATH.split(':')
    .filter((folder) => !folder.includes('node_modules'))
    .join(':'),
}
export const shell =
  (cwd) =>
  (command, ...args) =>
    mustRun(command, args, { cwd, env })

export async function packInto(project) {
  for (const name of NAMES)
    await shell(join(ROOT, 'packages', name))(
      'npm',
      'pack',
      '--ignore-scripts',
      '--pack-destination',
      project,
    )
  return readdirSync(project).filter((file) => file.endsWith('.tgz'))
}
