import { MagicString } from 'magic-string'
import type { Plugin } from 'vite'
import { isProtected, normalizePath } from '../bundle'
import { edited } from '../edit'
import { reportOf } from '../report'
import type { Framework } from './patches'
import { findRouter } from './routers'

/** Patches a router in the client's build. A version that the patches do not fit is left whole, with a warning. */
export const routerPlugin = (framework: Framework, isWanted?: (config: object) => boolean): Plugin => ({
  name: `belay:recover-${framework.owner}`,
  apply: 'build',
  applyToEnvironment: (environment) => isProtected(environment) && (isWanted?.(environment.config) ?? true),
  transform: {
    filter: { id: framework.files },
    handler(code, id) {
      const { config } = this.environment
      const report = reportOf(this.environment)
      const router = findRouter(framework, config.root)
      const isTheApps = router?.folders.some((folder) => id.startsWith(`${normalizePath(folder)}/`))
      const patches = isTheApps ? router?.patches : undefined

      if (code.includes(framework.usedIf)) {
        const which = isTheApps
          ? `${framework.name} ${router!.version}`
          : `a ${framework.name} that is no dependency of this app`
        if (patches) report.owners.add(framework.owner)
        else {
          report.hasUnpatchedRouter = true
          report.unprotected.add(
            `the routes of ${which}, which are left to the router. For those, use ${framework.tested}, or update @belay/vite`,
          )
        }
      }

      const result = new MagicString(code)
      const lines = new Set<string>()
      const patchesForModule = patches?.filter(({ sign }) => code.includes(sign)) ?? []
      for (const { edits, optionalEdits = [], imports } of patchesForModule) {
        for (const [find, replacement] of [...edits, ...optionalEdits]) result.replace(find, replacement)
        imports?.split('\n').forEach((line) => lines.add(line))
      }
      return edited(lines.size ? result.append(['', ...lines].join('\n')) : result, config)
    },
  },
})
