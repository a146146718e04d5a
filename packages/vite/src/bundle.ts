import type { Rollup, Plugin } from 'vite'

export type Bundle = Rollup.OutputBundle
export type Chunk = Rollup.OutputChunk

export const chunksOf = (bundle: Bundle): Chunk[] =>
  Object.values(bundle).filter((file) => file.type === 'chunk')

/** For each chunk, the scripts that it needs in order to run, itself first. */
export function importGraph(bundle: Bundle): (fileName: string) => Set<string> {
  // Read once: under Rolldown each read of a chunk's field is a call into native code.
  const imports = new Map<string, string[] | undefined>()
  function importsOf(fileName: string) {
    if (!imports.has(fileName)) {
      const file = bundle[fileName]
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

/** A library and a server have no preload helper and no page. Workers take no plugins from the app. */
export const isAppForBrowser: NonNullable<Plugin['applyToEnvironment']> = ({ config }) =>
  config.consumer === 'client' && !config.build.lib
