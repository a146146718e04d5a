/** Lets the server's build see that the client's was made from other sources. */
import { createHash } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import { isAbsolute, join, relative } from 'node:path'
import type { ResolvedConfig } from 'vite'

type Config = Pick<ResolvedConfig, 'root' | 'env'>

/** A hash for each input, by a name that can go in an error message. */
export type Fingerprint = Record<string, string>

const VARIABLES = 'the mode or a VITE_ variable'

const hashOf = (content: string | Buffer) => createHash('sha256').update(content).digest('base64url')

/** `SSR` differs between the two builds by design, and the server's build may have another base. */
function hashVariables({ env }: Config) {
  const shared = Object.entries(env).filter(([name]) => name !== 'SSR' && name !== 'BASE_URL')
  return hashOf(JSON.stringify(shared.sort()))
}

const hashFile = (path: string, { root }: Config) => readFile(join(root, path)).then(hashOf, () => 'missing')

export async function fingerprintOf(moduleIds: Iterable<string>, config: Config): Promise<Fingerprint> {
  const fingerprint: Fingerprint = { [VARIABLES]: hashVariables(config) }
  for (const id of moduleIds) {
    if (!isAbsolute(id)) continue
    const path = relative(config.root, id.replace(/\?.*/, ''))
    fingerprint[path] ??= await hashFile(path, config)
  }
  return fingerprint
}

/** The name of an input that has changed, if one has. */
export async function findChange(fingerprint: Fingerprint, config: Config): Promise<string | undefined> {
  for (const [name, hash] of Object.entries(fingerprint)) {
    if (hash !== (name === VARIABLES ? hashVariables(config) : await hashFile(name, config))) return name
  }
}
