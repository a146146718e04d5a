/** Puts the tries around Vite's preload helper, through which each `import()` of a build goes. */
import { MagicString } from 'magic-string'
import type { Plugin, Rollup } from 'vite'
import { isProtected } from './bundle'
import { edited } from './edit'
import { OPTIONS, PAGE } from './runtimePlugin'

const HELPER = '\0vite/preload-helper.js'
const EXPORT = 'export const __vitePreload ='
const DISPATCH = 'window.dispatchEvent('

/** A function and not a value, so that it does not matter which of two chunks that import each other runs first. */
const WRAPPER = `
import { settings } from '${OPTIONS}';
import { preloadWithTries } from '${PAGE}vite';
${EXPORT} (...args) => preloadWithTries({ preload: vitePreload, toUrl: assetsURL, settings }, ...args);`

/** Another version of Vite may give its helper another id. */
export const isHooked = (build: Rollup.PluginContext): boolean =>
  !!build.getModuleInfo(HELPER)?.code?.includes('preloadWithTries')

export const helperPlugin: Plugin = {
  name: 'belay:helper',
  apply: 'build',
  enforce: 'post',
  applyToEnvironment: isProtected,
  transform: {
    filter: { id: new RegExp(`^${HELPER}$`) },
    handler(code) {
      // The build then warns, where it finds that an import has no tries.
      if (![EXPORT, DISPATCH, 'const assetsURL ='].every((text) => code.includes(text))) return null
      // The app gets its `vite:preloadError` after the last try, and not at each.
      const result = new MagicString(code).replace(EXPORT, 'const vitePreload =').replace(DISPATCH, 'void (')
      return edited(result.append(`;${WRAPPER}`), this.environment.config)
    },
  },
}
