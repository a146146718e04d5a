import MagicString from 'magic-string'
import type { Plugin } from 'vite'
import { isProtected } from '../bundle'
import { edited } from '../edit'
import type { Framework, Patch } from './patches'

/** Patches a router in the client's build. A version whose code differs fails the build. */
export function routerPlugin(
  { name, versions, id, usedIf, patches }: Framework,
  isWanted: (config: object) => boolean = () => true,
): Plugin {
  const cannotPatch = `cannot patch this version of ${name}, which the recover option needs. It supports ${versions}.`
  let applied = new Set<Patch>()
  let isUsed = false

  return {
    name: `belay:recover-${name.toLowerCase().replace(' ', '-')}`,
    apply: 'build',
    applyToEnvironment: (environment) => isProtected(environment) && isWanted(environment.config),
    buildStart() {
      applied = new Set()
      isUsed = false
    },
    transform: {
      filter: { id },
      handler(code) {
        isUsed ||= code.includes(usedIf)
        const result = new MagicString(code)
        const lines = new Set<string>()
        for (const patch of patches.filter(({ sign }) => code.includes(sign))) {
          if (patch.edits.some(([find]) => code.search(find) < 0)) this.error(cannotPatch)
          for (const [find, replacement] of patch.edits) result.replace(find, replacement)
          patch.imports?.split('\n').forEach((line) => lines.add(line))
          applied.add(patch)
        }
        return lines.size ? edited(result.append(['', ...lines].join('\n'))) : edited(result)
      },
    },
    buildEnd(error) {
      if (!error && isUsed && applied.size < patches.length) this.error(cannotPatch)
    },
  }
}
