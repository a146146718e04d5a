import { existsSync } from 'node:fs'
import MagicString from 'magic-string'
import type {
  EnvironmentOptions,
  ModulePreloadOptions,
  Plugin,
  ResolveModulePreloadDependenciesFn,
} from 'vite'
import { chunksOf, importGraph, isAppForBrowser } from './bundle'
import type { BelayOptions } from './options'
import pageCode from './page/fetchFirst.ts?code'

const HELPER = '\0vite/preload-helper.js'
const HELPER_EXPORT = 'export const __vitePreload ='

/** `@belay/react`'s importer for this plugin imports it by this name too. */
const RUNTIME = 'virtual:belay/fetch-first'

/** Vite 7 never asks for a failed stylesheet again. Its link can still fail where the file may not be cached. */
const VITE_7_CSS_FAILURE =
  /rej\((\/\* @__PURE__ \*\/ )?new Error\(`Unable to preload CSS for \$\{dep\}`\)\)(?=\);)/

/** `modulePreload: false`, in a form that still asks for each import's list. */
const NO_PRELOAD: ModulePreloadOptions = { polyfill: false, resolveDependencies: () => [] }

const LONGEST_TIMER = 2 ** 31 - 1

const CANNOT_HOOK = 'cannot hook into the preload helper of this version of Vite. It supports Vite 7 and 8.'

/** Under this option, chunks import each other by names that only the import map resolves. */
const hasChunkImportMap = ({ build }: EnvironmentOptions) => !!build?.chunkImportMap

export function fetchFirstPlugin({ attempts = 3, backoff, timeout = 15_000 }: BelayOptions): Plugin {
  const settings = {
    attempts: Math.min(attempts, LONGEST_TIMER),
    backoff,
    timeout: Math.min(timeout, LONGEST_TIMER),
  }
  let scriptsOf = importGraph({})
  let isHooked = false

  /** Puts the scripts to fetch before the list that Vite would have had, with the first again to end them. */
  const withFetchList =
    (own: ResolveModulePreloadDependenciesFn = (_, deps) => deps): ResolveModulePreloadDependenciesFn =>
    (file, deps, host) => {
      const preloaded = own(file, deps, host)
      if (host.hostType !== 'js') return preloaded
      const running = scriptsOf(host.hostId)
      const needed = [...scriptsOf(file)].filter((script) => !running.has(script))
      return [...needed, ...needed.slice(0, 1), ...preloaded]
    }

  return {
    name: 'belay:fetch-first',
    apply: 'build',
    enforce: 'post',
    applyToEnvironment: (environment) =>
      isAppForBrowser(environment) && !hasChunkImportMap(environment.config),

    configResolved(config) {
      if (hasChunkImportMap(config))
        config.logger.warn('@belay/vite: with build.chunkImportMap, imports are left as they are.')
    },

    configEnvironment: {
      order: 'post',
      handler(name, config) {
        const build = (config.build ??= {})
        const isClient = (config.consumer ?? (name === 'client' ? 'client' : 'server')) === 'client'
        if (!isClient || build.lib || hasChunkImportMap(config)) return
        const { modulePreload = true } = build
        const given = modulePreload === true ? {} : modulePreload || NO_PRELOAD
        build.modulePreload = { ...given, resolveDependencies: withFetchList(given.resolveDependencies) }
      },
    },

    resolveId: {
      order: 'pre',
      filter: { id: /^(virtual:belay\/fetch-first|\.\/importer\.js)$/ },
      handler(id, importer = '') {
        if (id === RUNTIME) return `\0${RUNTIME}`
        // The engine workarounds of `@belay/react` are not needed, so its importer is replaced.
        const replacement = importer.replace(/(dist\/chunks\/)moduleLoader\.js$/, '$1pluginImporter.js')
        return replacement !== importer && existsSync(replacement) ? replacement : null
      },
    },

    load: {
      filter: { id: new RegExp(`^\0${RUNTIME}$`) },
      handler: () => ({
        code: pageCode.replace('BELAY_SETTINGS', JSON.stringify(settings)),
        moduleSideEffects: false,
      }),
    },

    transform: {
      filter: { id: /vite\/preload-helper/ },
      handler(code, id) {
        if (id !== HELPER) return null
        if (!code.includes(HELPER_EXPORT) || !code.includes('const assetsURL =')) this.error(CANNOT_HOOK)
        isHooked = true
        const wrapped = new MagicString(code)
          .replace(HELPER_EXPORT, 'const vitePreload =')
          .replace(VITE_7_CSS_FAILURE, '(delete seen[dep], link.remove(), $&)')
          .prepend(`import { fetchFirst } from '${RUNTIME}';`)
          .append(`;${HELPER_EXPORT} /* @__PURE__ */ fetchFirst(vitePreload, assetsURL)`)
        return { code: wrapped.toString(), map: wrapped.generateMap({ hires: 'boundary' }) }
      },
    },

    // Vite writes each import's list later in this same step.
    generateBundle(_, bundle) {
      scriptsOf = importGraph(bundle)
      if (
        !isHooked &&
        chunksOf(bundle).some(({ dynamicImports }) => dynamicImports.some((name) => name in bundle))
      )
        this.error(CANNOT_HOOK)
    },
  }
}
