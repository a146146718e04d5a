/** The client's build leaves a list of each chunk's files, and the server's build puts them beside each `import()`. */
import { existsSync } from 'node:fs'
import { mkdir, readFile, writeFile } from 'node:fs/promises'
import { join, relative } from 'node:path'
import { init, parse } from 'es-module-lexer'
import { MagicString } from 'magic-string'
import type { Plugin, ResolvedConfig } from 'vite'
import { chunksOf, importGraph, isAppForBrowser, virtualModule, type Bundle, type Chunk } from './bundle'
import { edited } from './edit'
import { findChange, fingerprintOf, type Fingerprint } from './fingerprint'
import pageCode from './page/ChunkFiles.ts?code'

const RUNTIME = 'virtual:belay/chunk-files'

type Config = Pick<ResolvedConfig, 'root' | 'base' | 'cacheDir' | 'experimental'>

/** What the client's build leaves for the server's. */
interface ChunkList {
  fingerprint?: Fingerprint
  urlsById: Record<string, string[]>
}

const BUILD_CLIENT_FIRST = 'with the ssr option, build the client before the server.'

const listPath = ({ cacheDir }: Config) => join(cacheDir, 'belay-chunks.json')

function urlOf(fileName: string, { base, experimental }: Config) {
  const built = experimental.renderBuiltUrl?.(fileName, {
    type: 'asset',
    hostId: 'index.html',
    hostType: 'html',
    ssr: false,
  })
  return typeof built === 'string' ? built : encodeURI((base.startsWith('.') ? '/' : base) + fileName)
}

/** For each module that may be imported lazily, the URLs of what no entry has already. */
function listChunks(bundle: Bundle, config: Config): Record<string, string[]> {
  const scriptsOf = importGraph(bundle)
  function filesOf({ fileName }: Chunk) {
    const scripts = [...scriptsOf(fileName)]
    // A dependency's styles come before those of the chunk that imports it.
    const styles = scripts
      .toReversed()
      .flatMap((name) => [...((bundle[name] as Chunk).viteMetadata?.importedCss ?? [])])
    return [...new Set([...scripts, ...styles])]
  }
  const chunks = chunksOf(bundle)
  const entries = chunks.filter(({ isEntry }) => isEntry).map((entry) => new Set(filesOf(entry)))
  const lazyNames = new Set(chunks.flatMap(({ dynamicImports }) => dynamicImports))
  return Object.fromEntries(
    chunks
      .filter(({ fileName }) => lazyNames.has(fileName))
      .flatMap((chunk) => {
        const urls = filesOf(chunk)
          .filter((name) => !entries.every((files) => files.has(name)))
          .map((name) => urlOf(name, config))
        return [chunk.facadeModuleId ?? [], chunk.moduleIds]
          .flat()
          .map((id) => [relative(config.root, id), urls])
      }),
  )
}

const clientPlugin = (): Plugin => ({
  name: 'belay:list-chunks',
  apply: 'build',
  applyToEnvironment: isAppForBrowser,
  // Each `lazy` then keeps a place for its files' elements, in the browser as on the server.
  config: () => ({ define: { 'globalThis.belayHasHeads': 'true' } }),
  async writeBundle({ format }, bundle) {
    if (format !== 'es') return
    const { config } = this.environment
    await mkdir(config.cacheDir, { recursive: true })
    const fingerprint = await fingerprintOf(this.getModuleIds(), config)
    const list: ChunkList = { fingerprint, urlsById: listChunks(bundle, config) }
    await writeFile(listPath(config), JSON.stringify(list))
  },
})

function serverPlugin(): Plugin {
  let urlsById: Map<string, string[]>
  return {
    name: 'belay:note-chunks',
    apply: 'build',
    enforce: 'post',
    applyToEnvironment: ({ config }) => config.consumer === 'server',
    async buildStart() {
      const { config } = this.environment
      const path = listPath(config)
      const list: ChunkList | undefined = existsSync(path)
        ? JSON.parse(await readFile(path, 'utf8'))
        : undefined
      if (!list?.fingerprint) return this.error(BUILD_CLIENT_FIRST)
      const change = await findChange(list.fingerprint, config)
      if (change)
        this.error(`${BUILD_CLIENT_FIRST} The client's build is out of date: ${change} has changed since.`)
      urlsById = new Map(Object.entries(list.urlsById))
      await init()
    },
    ...virtualModule(RUNTIME, () => pageCode),
    transform: {
      // After Vite has expanded globs and templates.
      order: 'post',
      filter: { code: /\bimport\s*\(/ },
      async handler(code, id) {
        const noted = new MagicString(code)
        for (const found of parse(code)[0]) {
          const target =
            found.type === 'dynamic' && found.specifier && (await this.resolve(found.specifier, id))
          const urls = target && urlsById.get(relative(this.environment.config.root, target.id))
          if (!urls || !urls.length) continue
          noted
            .prependRight(found.importStart, `belayNoteChunk(${JSON.stringify(urls)}, `)
            .appendLeft(found.importEnd, ')')
        }
        if (!noted.hasChanged()) return null
        return edited(
          noted.append(`\nimport { noteChunk as belayNoteChunk } from '${RUNTIME}'`),
          this.environment.config,
        )
      },
    },
  }
}

export const ssrPlugins = (): Plugin[] => [clientPlugin(), serverPlugin()]
