/** The line at the end of a build, and the warnings of what the plugin cannot protect. */
import { relative } from 'node:path'
import { init, parse } from 'es-module-lexer'
import type { Plugin } from 'vite'
import { hasChunkImportMap, isAppForBrowser } from './bundle'
import type { BelayOptions } from './options'
import { isAppFile } from './appFiles'

export interface Report {
  /** The imports that are fetched first. */
  imports: number
  /** React Router's route modules, which no `import()` of the build names. */
  routes: number
  /** Each finishes the sentence "@belay/vite does not protect …". */
  unprotected: Set<string>
}

/** Plugins may be shared between environments, so each environment has a report of its own. */
export type ReportOf = (environment: object) => Report

const count = (amount: number, noun: string) => `${amount} ${noun}${amount === 1 ? '' : 's'}`

function summarize({ imports, routes }: Report, { entryGuard }: BelayOptions, hasHtml: boolean) {
  const subject = count(imports, 'import') + (routes ? ` and ${count(routes, 'route')}` : '')
  const guard =
    hasHtml || entryGuard === false
      ? ''
      : ' The build has no HTML, so add the guard of @belay/react/entry-guard to yours.'
  return `@belay/vite: ${subject} protected.${guard}`
}

export function createReport(options: BelayOptions): { reportOf: ReportOf; reportPlugin: Plugin } {
  const reports = new WeakMap<object, Report>()
  function reportOf(environment: object) {
    if (!reports.has(environment)) reports.set(environment, { imports: 0, routes: 0, unprotected: new Set() })
    return reports.get(environment)!
  }

  const reportPlugin: Plugin = {
    name: 'belay:report',
    apply: 'build',
    enforce: 'post',
    applyToEnvironment: isAppForBrowser,
    buildStart() {
      reports.delete(this.environment)
      if (hasChunkImportMap(this.environment.config))
        reportOf(this.environment).unprotected.add('every import, because build.chunkImportMap is on')
    },
    transform: {
      // After Vite has expanded globs and templates.
      order: 'post',
      filter: { id: { exclude: /node_modules/ }, code: /\bimport\s*\((?!\s*(["'])[^"']*\1\s*\))/ },
      async handler(code, id) {
        const { root } = this.environment.config
        if (!isAppFile(id, root)) return
        await init()
        for (const found of parse(code)[0]) {
          if (found.type !== 'dynamic' || (found.specifier && !found.glob)) continue
          const text = code
            .slice(found.importStart, found.importEnd)
            .replace(/\s*\/\*[^]*?\*\/\s*|\s{2,}/g, '')
          reportOf(this.environment).unprotected.add(
            `${text} in ${relative(root, id)}, whose file the build cannot know`,
          )
        }
      },
    },
    writeBundle: {
      order: 'post',
      handler({ format }, bundle) {
        if (format !== 'es') return
        const { logger } = this.environment
        const report = reportOf(this.environment)
        for (const what of report.unprotected) logger.warn(`@belay/vite does not protect ${what}.`)
        const hasHtml = Object.keys(bundle).some((name) => name.endsWith('.html'))
        logger.info(summarize(report, options, hasHtml))
      },
    },
  }
  return { reportOf, reportPlugin }
}
