/** Writes beside each `import()` the scripts that it needs, as the runtime's `ImportFiles`. */
import { posix } from 'node:path'
import { init, parse } from 'es-module-lexer'
import MagicString from 'magic-string'
import type { Plugin } from 'vite'
import { chunksOf, importGraph, isProtected } from './bundle'
import { edited } from './edit'
import type { ReportOf } from './report'

/** Vite leaves this as the second argument of its helper, and puts its own list there when the chunks have their names. */
const VITE_MARKER = /__VITE_PRELOAD__\w*/g

/** From the output folder and back. So a name in a list is never spelled as in an `import()`. */
const pathFrom = (chunkName: string) => `./${'../'.repeat(chunkName.split('/').length - 1)}./`

function dynamicImportsIn(code: string) {
  return parse(code)[0].flatMap((found) => {
    if (found.type !== 'dynamic') return []
    return { position: found.importStart, specifier: found.glob ? undefined : found.specifier }
  })
}

export function importFilesPlugins(reportOf: ReportOf): Plugin[] {
  const graphs = new WeakMap<object, ReturnType<typeof importGraph>>()
  const chunkNames = new WeakMap<object, string[]>()
  const common = { apply: 'build', enforce: 'post', applyToEnvironment: isProtected } as const

  const listScripts: Plugin = {
    ...common,
    name: 'belay:import-files',
    async renderStart() {
      graphs.delete(this.environment)
      await init()
    },
    renderChunk: {
      filter: { code: '__VITE_PRELOAD__' },
      handler(code, { fileName }, { format }, meta) {
        if (format !== 'es') return null
        const report = reportOf(this.environment)
        const scriptsOf = graphs.get(this.environment) ?? importGraph(meta.chunks)
        graphs.set(this.environment, scriptsOf)
        const running = scriptsOf(fileName)
        const imports = dynamicImportsIn(code).filter(({ specifier }) => specifier)
        const result = new MagicString(code)

        // An import in the `.then` of another is wrapped inside it, so imports and markers pair up like brackets.
        const open: string[] = []
        for (const { index, 0: marker } of code.matchAll(VITE_MARKER)) {
          while (imports[0] && imports[0].position < index) open.push(imports.shift()!.specifier!)
          const specifier = open.pop()
          if (!specifier) continue
          const needed = [...scriptsOf(posix.join(posix.dirname(fileName), specifier))]
          if (!needed.length) {
            report.unprotected.add(`import('${specifier}'), which is not part of the build`)
            continue
          }
          report.imports++
          const scripts = needed.filter((name) => !running.has(name)).map((name) => pathFrom(fileName) + name)
          result.prependRight(
            index,
            `{ from: import.meta.url, scripts: ${JSON.stringify(scripts)}, preload: `,
          )
          result.appendLeft(index + marker.length, ' }')
        }
        return edited(result)
      },
    },
    generateBundle: {
      order: 'pre',
      handler(_, bundle) {
        chunkNames.set(this.environment, Object.keys(bundle))
      },
    },
  }

  /** Vite drops a chunk that turns out to be CSS alone. Spaces take its place in the lists, so source maps stay right. */
  const unlistDropped: Plugin = {
    ...common,
    name: 'belay:dropped-chunks',
    generateBundle(_, bundle) {
      const dropped = chunkNames
        .get(this.environment)!
        .filter((name) => name.endsWith('js') && !(name in bundle))
      if (!dropped.length) return
      for (const chunk of chunksOf(bundle)) {
        const paths = dropped.map((name) => pathFrom(chunk.fileName) + name)
        const code = chunk.code.replace(/["`](\.\/[^"`]+)["`],?/g, (item, path: string) =>
          paths.includes(path) ? ' '.repeat(item.length) : item,
        )
        if (code !== chunk.code) chunk.code = code
      }
    },
  }

  return [listScripts, unlistDropped]
}
