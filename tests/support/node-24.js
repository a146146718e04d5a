import { existsSync } from 'node:fs'
import { join } from 'node:path'

const PACKAGES = join(import.meta.dirname, '../node-24/node_modules')

/** Node 24 from the npm registry, which has it for Linux and for Apple silicon. Elsewhere it is the Node that runs the tests. */
export const NODE_24 =
  [`node-${process.platform}-${process.arch}`, `node-bin-${process.platform}-${process.arch}`]
    .map((name) => join(PACKAGES, name, 'bin/node'))
    .find(existsSync) ?? process.execPath
