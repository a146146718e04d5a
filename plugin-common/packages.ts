import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

export interface Package<Fields = object> {
  folder: string
  manifest: { version: string } & Fields
}

/** The package that a file in `folder` would get, if it is installed. */
export function findPackage<Fields>(name: string, folder: string): Package<Fields> | undefined {
  try {
    const path = createRequire(join(folder, 'package.json')).resolve(`${name}/package.json`)
    return { folder: dirname(path), manifest: JSON.parse(readFileSync(path, 'utf8')) }
  } catch {
    return undefined
  }
}
