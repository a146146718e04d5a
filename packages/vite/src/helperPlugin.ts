/** Puts the tries around Vite's preload helper, through which each `import()` of a build goes. */
import { MagicString } from 'magic-string'
import type { Plugin } from 'vite'
import { isProtected } from './bundle'
import { edited } from './edit'
import { OPTIONS, PAGE } from './runtimePlugin'

const HELPER = '\0vite/preload-helper.js'
const EXPORT = 'export const __vitePreload ='
const DISPATCH = 'window.dispatchEvent('

export const CANNOT_HOOK =
  'cannot hook into the preload helper of this version of Vite. Use Vite 5.4 to 8, or update @belay/vite.'

/** A function and not a value, so that it does not matter which of two chunks that import each other runs first. */
const WRAPPER = `
import { settings } from '${OPTIONS}';
import { preloadWithTries } from '${PAGE}vite';
${EXPORT} (...args) => preloadWithTries({ preload: vitePreload, toUrl: assetsURL, settings }, ...args);`

export function helperPlugin(): Plugin {
  let isHooked = false

  return {
    name: 'belay:helper',
    apply: 'build',
    enforce: 'post',
    applyToEnvironment: isProtected,

    transform: {
      filter: { id: /vite\/preload-helper/ },
      handler(code, id) {
        if (id !== HELPER) return null
        if (![EXPORT, DISPATCH, 'const assetsURL ='].every((text) => code.includes(text)))
          this.error(CANNOT_HOOK)
        isHooked = true
        // The app gets its `vite:preloadError` after the last try, and not at each.
        const result = new MagicString(code)
          .replace(EXPORT, 'const vitePreload =')
          .replace(DISPATCH, 'void (')
        return edited(result.append(`;${WRAPPER}`), this.environment.config)
      },
    },

    renderChunk: {
      order: 'pre',
      filter: { code: '__VITE_PRELOAD__' },
      handler() {
        return isHooked ? null : this.error(CANNOT_HOOK)
      },
    },
  }
}
