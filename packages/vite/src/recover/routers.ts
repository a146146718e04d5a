/** Whether the app's router can be patched. It gets every patch or none, so that its own behaviour is never half gone. */
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import semver from 'semver'
import { findPackage } from '../../../../plugin-common/packages'
import { normalizePath } from '../bundle'
import { KEEPS_FAILURES, TANSTACK_ROUTER, type Framework, type Patch } from './patches'

export interface InstalledRouter {
  version: string
  /** Those of its packages. */
  folders: string[]
  /** It is missing if this is another major version, or its code is not as expected. */
  patches?: Patch[]
}

export const isWithin = (version: string, range = '*'): boolean =>
  semver.satisfies(version, range, { includePrerelease: true })

const fits = ({ edits }: Patch, code: string): boolean => edits.every(([find]) => code.search(find) >= 0)

function modulesIn(folders: string[], { files }: Framework) {
  return folders
    .flatMap((folder) =>
      readdirSync(join(folder, 'dist'), { recursive: true, encoding: 'utf8' }).map((path) =>
        join(folder, 'dist', path),
      ),
    )
    .filter((path) => files.test(normalizePath(path)))
    .map((path) => readFileSync(path, 'utf8'))
    .filter((code) => /^export\b/m.test(code))
}

function inspect(framework: Framework, root: string): InstalledRouter | undefined {
  const [name, ...more] = framework.packages
  const found = findPackage(name, root)
  if (!found) return undefined
  const { version } = found.manifest
  const folders = [found.folder, ...more.flatMap((other) => findPackage(other, found.folder)?.folder ?? [])]
  if (!isWithin(version, framework.majors)) return { version, folders }

  const patches = framework.patches.filter(({ versions }) => isWithin(version, versions))
  const modules = modulesIn(folders, framework)
  const doAllFit = patches.every((patch) => {
    const marked = modules.filter((code) => code.includes(patch.sign))
    return marked.length && marked.every((code) => fits(patch, code))
  })
  return { version, folders, patches: doAllFit ? patches : undefined }
}

const inspected = /* @__PURE__ */ new Map<string, InstalledRouter | undefined>()

export function findRouter(framework: Framework, root: string): InstalledRouter | undefined {
  const key = `${framework.name} ${root}`
  if (!inspected.has(key)) inspected.set(key, inspect(framework, root))
  return inspected.get(key)
}

/** Whether the app has a TanStack Router whose own reload may be its only way out of a failure. */
export function reloadsByItself(root: string, isRecovering: boolean): boolean {
  const router = findRouter(TANSTACK_ROUTER, root)
  return !!router && (!router.patches || (!isRecovering && isWithin(router.version, KEEPS_FAILURES)))
}
