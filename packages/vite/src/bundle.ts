import { parse } from 'es-module-lexer'
import type { EnvironmentOptions, Plugin, ResolvedConfig, Rollup } from 'vite'

export type Bundle = Rollup.OutputBundle
export type Chunk = Rollup.OutputChunk

export const chunksOf = (bundle: Bundle): Chunk[] =>
  Object.values(bundle).filter((file) => file.type === 'chunk')

/** Until the chunks are rendered, both Rollup and Rolldown have a placeholder such as `!~{001}~` for a hash. */
export const hasHash = (unfinishedName: string): boolean => unfinishedName.includes('!~{')

/** As in Vite's ids. */
export const normalizePath = (path: string): string => path.replaceAll('\\', '/')

/** Any other chunk may be loaded as a classic script, in which `import.meta` is an error. The lexer has to be ready. */
export const isModule = (code: string, { facadeModuleId, isEntry }: Rollup.RenderedChunk): boolean =>
  !isEntry || !!facadeModuleId?.endsWith('.html') || parse(code)[3]

/** For each chunk, the scripts that it needs in order to run, itself first. */
export function importGraph(
  files: Record<string, Rollup.RenderedChunk | Rollup.OutputAsset>,
): (fileName: string) => Set<string> {
  // Read once: under Rolldown each read of a chunk's field is a call into native code.
  const imports = new Map<string, string[] | undefined>()
  function importsOf(fileName: string) {
    if (!imports.has(fileName)) {
      const file = files[fileName]
      imports.set(fileName, file?.type === 'chunk' ? file.imports : undefined)
    }
    return imports.get(fileName)
  }
  return (fileName) => {
    const found = new Set(importsOf(fileName) ? [fileName] : [])
    for (const name of found) for (const next of importsOf(name)!) if (importsOf(next)) found.add(next)
    return found
  }
}

type EnvironmentTest = (environment: Parameters<NonNullable<Plugin['applyToEnvironment']>>[0]) => boolean

/** A library and a server have no preload helper and no page. Workers take no plugins from the app. */
export const isAppForBrowser: EnvironmentTest = ({ config }) =>
  config.consumer === 'client' && !config.build.lib

/** Under this option, chunks import each other by names that only the import map resolves. */
export const hasChunkImportMap = ({ build }: EnvironmentOptions): boolean => !!build?.chunkImportMap

/** Whether the plugin puts its runtime in an environment's build. */
export const isProtected: EnvironmentTest = (environment) =>
  isAppForBrowser(environment) && !hasChunkImportMap(environment.config)

/** A module that the plugin provides. `getCode` is called when it is needed. */
export const virtualModule = (
  name: string,
  getCode: (config: Pick<ResolvedConfig, 'root' | 'command'>) => string,
): Pick<Plugin, 'resolveId' | 'load'> => ({
  resolveId: { order: 'pre', filter: { id: new RegExp(`^${name}$`) }, handler: () => `\0${name}` },
  load: {
    filter: { id: new RegExp(`^\0${name}$`) },
    handler() {
      return { code: getCode(this.environment.config), moduleSideEffects: false }
    },
  },
})
