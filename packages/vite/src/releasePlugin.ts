/** Writes `belay-release.json`, and lets each entry tell the page that it runs. */
import { createHash } from 'node:crypto'
import { init } from 'es-module-lexer'
import { MagicString } from 'magic-string'
import type { Plugin } from 'vite'
import type { ReleaseFile } from '../../react/src/plugin/contract'
import { chunksOf, hasHash, isModule, isProtected, type Bundle, type Chunk } from './bundle'
import { edited } from './edit'
import { reportOf } from './report'

export const RELEASE_FILE = 'belay-release.json'

/** As long as an id, so that source maps stay right. */
const ID_PLACEHOLDER = '__BELAY_RELEASE_ID__'

/** The statement is the same in every release but for the entry's own name, so it renames no file. */
function announcement(fileName: string) {
  const id = hasHash(fileName) ? '' : `, id: "${ID_PLACEHOLDER}"`
  const entry = `{ url: import.meta.url, name: ${JSON.stringify(fileName)}${id} }`
  return `globalThis.belayEntries = [...globalThis.belayEntries || [], ${entry}];\n`
}

const hasUnhashedName = (chunk: Chunk) => !hasHash(chunk.preliminaryFileName)

/** A name with a hash stands for its chunk's code, which Rolldown would have to copy out of native memory. */
function idOf(bundle: Bundle) {
  const hash = createHash('sha256')
  for (const name of Object.keys(bundle).sort()) {
    const file = bundle[name]!
    if (file.type === 'chunk') hash.update(`${name}\0${hasUnhashedName(file) ? file.code : ''}`)
    else if (/\.(css|[cm]?js)$/.test(name)) hash.update(`${name}\0`).update(file.source)
  }
  return hash.digest('hex').slice(0, ID_PLACEHOLDER.length)
}

/** The name that Vite gives to the one stylesheet of a build with `cssCodeSplit: false`. */
const singleStylesheetOf = (bundle: Bundle) =>
  Object.values(bundle).find((file) => file.type === 'asset' && file.originalFileNames?.includes('style.css'))
    ?.fileName

export const releasePlugin: Plugin = {
  name: 'belay:release',
  apply: 'build',
  enforce: 'post',
  applyToEnvironment: isProtected,

  renderChunk: {
    // Before a plugin turns the chunk into another format.
    order: 'pre',
    async handler(code, chunk, { format }) {
      if (!chunk.isEntry || format !== 'es') return null
      await init()
      if (!isModule(code, chunk)) return null
      reportOf(this.environment).announced.add(chunk.fileName)
      // After a hashbang or a directive, which have to come first.
      const start = /^(#!.*\n|\s*(["'])use \w+\2;?)*/.exec(code)![0].length
      const statement = (start ? ';' : '') + announcement(chunk.fileName)
      return edited(new MagicString(code).appendLeft(start, statement), this.environment.config)
    },
  },

  generateBundle({ format }, bundle) {
    const chunks = chunksOf(bundle)
    // Module Federation's plugin has by now taken the flag from its own entries.
    const { announced, unprotected } = reportOf(this.environment)
    const entries = chunks.filter((chunk) => chunk.isEntry || announced.has(chunk.preliminaryFileName))
    if (format !== 'es' || !entries.length) return
    const id = idOf(bundle)
    for (const entry of entries.filter(hasUnhashedName)) entry.code = entry.code.replace(ID_PLACEHOLDER, id)

    if (!entries.some(hasUnhashedName) && chunks.some(hasUnhashedName))
      unprotected.add(
        'a release that changes only chunks with no hash in their names. Give chunkFileNames a [hash]',
      )
    const file: ReleaseFile = {
      format: 'belay-release',
      version: 1,
      id,
      entries: entries.map(({ fileName }) => fileName).sort(),
      stylesheet: this.environment.config.build.cssCodeSplit ? undefined : singleStylesheetOf(bundle),
    }
    this.emitFile({ type: 'asset', fileName: RELEASE_FILE, source: `${JSON.stringify(file)}\n` })
  },
}
