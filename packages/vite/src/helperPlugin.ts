/** Puts the runtime around Vite's preload helper, through which each `import()` of a build goes. */
import MagicString from 'magic-string'
import type { Plugin } from 'vite'
import type { Settings } from '../../react/src/vite/seam'
import { chunksOf, isProtected, virtualModule } from './bundle'
import { edited } from './edit'
import type { BelayOptions } from './options'
import runtimeCode from './page/runtime.ts?code'

const HELPER = '\0vite/preload-helper.js'
const HELPER_EXPORT = 'export const __vitePreload ='
const RUNTIME = 'virtual:belay/runtime'

/** Vite 7 never asks for a failed stylesheet again. Its link can still fail where the file may not be cached. */
const VITE_7_CSS_FAILURE =
  /rej\((\/\* @__PURE__ \*\/ )?new Error\(`Unable to preload CSS for \$\{dep\}`\)\)(?=\);)/

const CANNOT_HOOK = 'cannot hook into the preload helper of this version of Vite. It supports Vite 7 and 8.'

/** JSON has no `Infinity`. */
const finite = (amount: number) => Math.min(amount, Number.MAX_SAFE_INTEGER)

export function fetchFirstPlugin({ attempts = 3, backoff, timeout = 15_000 }: BelayOptions): Plugin {
  const settings: Settings = { attempts: finite(attempts), backoff, timeout: finite(timeout) }
  let isHooked = false

  return {
    name: 'belay:fetch-first',
    apply: 'build',
    enforce: 'post',
    applyToEnvironment: isProtected,
    ...virtualModule(RUNTIME, () => runtimeCode.replace('BELAY_SETTINGS', JSON.stringify(settings))),

    transform: {
      filter: { id: /vite\/preload-helper/ },
      handler(code, id) {
        if (id !== HELPER) return null
        if (!code.includes(HELPER_EXPORT) || !code.includes('const assetsURL =')) this.error(CANNOT_HOOK)
        isHooked = true
        return edited(
          new MagicString(code)
            .replace(HELPER_EXPORT, 'const vitePreload =')
            .replace(VITE_7_CSS_FAILURE, '(delete seen[dep], link.remove(), $&)')
            .prepend(`import { fetchFirst } from '${RUNTIME}';`)
            .append(`;${HELPER_EXPORT} /* @__PURE__ */ fetchFirst(vitePreload, assetsURL)`),
        )
      },
    },

    generateBundle(_, bundle) {
      if (isHooked) return
      if (chunksOf(bundle).some(({ dynamicImports }) => dynamicImports.some((name) => name in bundle)))
        this.error(CANNOT_HOOK)
    },
  }
}
