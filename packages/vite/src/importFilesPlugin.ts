/** Writes beside each `import()` the scripts that Vite's own list may lack, as the page's `ImportFiles`. */
import { posix } from 'node:path'
import { init, parse } from 'es-module-lexer'
import { MagicString } from 'magic-string'
import type { Plugin, ResolvedBuildOptions, Rollup } from 'vite'
import { hasHash, importGraph, isModule, isProtected } from './bundle'
import { edited } from './edit'
import { isHooked } from './helperPlugin'
import { reportOf } from './report'

/** Vite leaves this as the second argument of its helper, and puts its own list there when the chunks have their names. */
const VITE_MARKER = /__VITE_PRELOAD__\w*/g

const UNKNOWN_HELPER =
  'a plain import(), because it does not know the preload helper of this version of Vite. The entry guard, recover and ' +
  "Belay's own lazy still work. Update @belay/vite"

/** Each marker of a chunk, with the path that its `import()` names and the place where that `import()` ends. */
export function markersIn(code: string) {
  const imports = parse(code)[0].filter((found) => found.type === 'dynamic' && found.specifier && !found.glob)
  // An import in the `.then` of another is wrapped inside it, so imports and markers pair up like brackets.
  const open: typeof imports = []
  let next = 0
  return [...code.matchAll(VITE_MARKER)].flatMap(({ index: start, 0: marker }) => {
    while (imports[next] && imports[next]!.importStart < start) open.push(imports[next++]!)
    const { specifier, importStart = 0, importEnd = 0 } = open.pop() ?? {}
    const hasThen = /^\s*\.then\(/.test(code.slice(importEnd, start))
    // Vite 8 puts even the app's own `.then` inside its helper: `helper(() => import('…').then(…), MARKER)`.
    const isChain = hasThen && code.endsWith('() => ', importStart) && code.endsWith(', ', start)
    return specifier ? { start, end: start + marker.length, specifier, importEnd, hasThen, isChain } : []
  })
}

/** By default it lacks only a chunk that has no dependencies. */
const isVitesListWhole = ({ modulePreload }: Pick<ResolvedBuildOptions, 'modulePreload'>) =>
  modulePreload && !modulePreload.resolveDependencies

/** Vite drops a chunk that turns out to be CSS alone. */
const mayBeDropped = (chunk: Rollup.RenderedChunk) =>
  !chunk.exports.length &&
  chunk.moduleIds.some((id) => /\.(css|less|s[ac]ss|styl(us)?|p(ost)?css|sss)($|\?)/.test(id))

/** Chunks mostly share one folder, and `relative` is slow enough to count in a build of a thousand. */
function relativeTo(importer: string, name: string) {
  const folder = posix.dirname(importer)
  const path = folder === posix.dirname(name) ? posix.basename(name) : posix.relative(folder, name)
  return path.startsWith('../') ? path : `./${path}`
}

export const importFilesPlugin: Plugin = {
  name: 'belay:import-files',
  apply: 'build',
  applyToEnvironment: isProtected,
  renderChunk: {
    // Before a plugin turns the chunk into another format.
    order: 'pre',
    filter: { code: '__VITE_PRELOAD__' },
    async handler(code, chunk, { format }, { chunks }) {
      await init()
      if (format !== 'es') return null
      // Before Vite 5.3, the marker is a string.
      if (code.includes('"__VITE_PRELOAD__"'))
        this.error('this version of Vite is too old. Use Vite 5.4 or later.')
      const { config } = this.environment
      const { fileName } = chunk
      const report = reportOf(this.environment)
      if (!isHooked(this)) {
        report.unprotected.add(UNKNOWN_HELPER)
        return null
      }
      const markers = markersIn(code)
      if (markers.length && !isModule(code, chunk)) {
        report.unprotected.add(
          `the imports of ${chunk.name}, which may be loaded as a classic script. Export something from it`,
        )
        return null
      }

      const scriptsOf = importGraph(chunks)
      const running = scriptsOf(fileName)
      const result = new MagicString(code)
      for (const { start, end, specifier, importEnd, hasThen, isChain } of markers) {
        const name = posix.join(posix.dirname(fileName), specifier)
        const target = chunks[name]
        if (!target) {
          report.unprotected.add(`import('${specifier}'), which is not part of the build`)
          continue
        }
        report.noteImport(target)
        const needed = isVitesListWhole(config.build) ? [name] : [...scriptsOf(name)]
        const scripts = needed.filter((each) => !running.has(each) && !mayBeDropped(chunks[each]!))
        const paths = JSON.stringify(scripts.map((script) => relativeTo(fileName, script)))
        const isMapped = (hasThen && !isChain) || scripts[0] !== name
        const flags = (isMapped ? 'isMapped: true, ' : '') + (hasHash(name) ? '' : 'isUnhashed: true, ')
        const fields = `from: import.meta.url, scripts: ${paths}, ${flags}preload: `
        if (isChain) result.appendLeft(importEnd, ', { chain: (belayImport) => belayImport')
        result.prependRight(start, isChain ? fields : `{ ${fields}`).appendLeft(end, ' }')
      }
      return edited(result, config)
    },
  },
}
