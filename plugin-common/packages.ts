import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

/** The package that a file in `folder` would get, if it is installed. */
export function findPackage<Fields>(name: string, folder: string) {
  try {
    const path = createRequire(join(folder, 'package.json')).resolve(`${name}/package.json`)
    const manifest: { version: string } & Fields = JSON.parse(readFileSync(path, 'utf8'))
    return { folder: dirname(path), manifest }
  } catch {
    return undefined
  }
}
