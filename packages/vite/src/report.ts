/** The line at the end of a build, and the warnings of what the plugin cannot protect. */
import { relative } from 'node:path'
import { init, parse } from 'es-module-lexer'
import type { Plugin, Rollup } from 'vite'
import { findBelayReact, isAppFile } from '../../../plugin-common/belayReact'
import type { Owner } from '../../../plugin-common/lazyImports'
import { GUARD_ADVICE, NOTHING_TO_RECOVER, OWN_RELOADING, summarize } from '../../../plugin-common/summary'
import { hasChunkImportMap, isAppForBrowser } from './bundle'
import { NAME, type BelayOptions } from './options'

class Report {
  retried = 0
  surviving = 0
  hasOwnReloading = false
  hasUnpatchedRouter = false
  /** What `recover` has taken charge of. */
  owners = new Set<Owner | 'framework-route'>()
  /** By the id of the module that is imported, what each of its imports is the loader of. */
  loaders = new Map<string, Owner[]>()
  /** The entries that tell the page that they run, by their unfinished names. */
  announced = new Set<string>()
  /** Each finishes the sentence "@belay/vite does not protect …". */
  unprotected = new Set<string>()
  warnings = new Set<string>()

  /** Belay's own import of the judge is not counted. */
  noteImport(target: Rollup.RenderedChunk): void {
    const { facadeModuleId } = target
    if (facadeModuleId?.endsWith('/judge/belay-judge.js')) return
    this.retried++
    if (!this.loaders.size) return
    const idOf = (id: string | null) => (id && this.loaders.get(id)?.length ? id : undefined)
    const id = idOf(facadeModuleId) ?? target.moduleIds.find(idOf)
    if (!id) return
    // Each import uses up one of the module's owners.
    const owner = this.loaders.get(id)!.pop()!
    if (this.owners.has(owner)) this.surviving++
  }
}

/** Plugins may be shared between environments, so each environment has a report of its own. */
const reports = /* @__PURE__ */ new WeakMap<object, Report>()

export function reportOf(environment: object): Report {
  if (!reports.has(environment)) reports.set(environment, new Report())
  return reports.get(environment)!
}

/** A reload within a few lines of the event's name. */
export const hasReloadingListener = (code: string): boolean =>
  /["'`]vite:preloadError["'`][^]{0,400}?location\s*\.\s*(reload\s*\(|href\s*=[^=])/.test(code)

const ofListener = (file: string) =>
  `${file} has a vite:preloadError listener that reloads. It acts before Belay can, also during an outage and over what the user has typed. Remove it, and let recover decide.`

const VARIABLE_IMPORT = /\bimport\s*\((?!\s*(["'])[^"']*\1\s*\))/

function variableImportsIn(code: string) {
  return parse(code)[0]
    .filter((found) => found.type === 'dynamic' && (!found.specifier || found.glob))
    .map(({ importStart, importEnd }) =>
      code.slice(importStart, importEnd).replace(/\s*\/\*[^]*?\*\/\s*|\s{2,}/g, ''),
    )
}

export function reportPlugin({ recover, entryGuard }: BelayOptions): Plugin {
  const pagesWithListener = new Set<string>()

  return {
    name: 'belay:report',
    apply: 'build',
    enforce: 'post',
    applyToEnvironment: isAppForBrowser,
    buildStart() {
      pagesWithListener.clear()
      reports.delete(this.environment)
      if (hasChunkImportMap(this.environment.config))
        reportOf(this.environment).unprotected.add('every import, because build.chunkImportMap is on')
    },
    transformIndexHtml: {
      order: 'pre',
      handler(html, { path }) {
        if (hasReloadingListener(html)) pagesWithListener.add(path.slice(1))
      },
    },
    transform: {
      // After Vite has expanded globs and templates.
      order: 'post',
      filter: {
        id: { exclude: /node_modules/ },
        code: [VARIABLE_IMPORT, OWN_RELOADING, 'vite:preloadError'],
      },
      async handler(code, id) {
        const { config } = this.environment
        if (!isAppFile(id, findBelayReact(config.root)) || id.includes('html-proxy')) return
        const report = reportOf(this.environment)
        const file = relative(config.root, id)
        report.hasOwnReloading ||= OWN_RELOADING.test(code)
        if (hasReloadingListener(code)) report.warnings.add(ofListener(file))
        await init()
        for (const text of VARIABLE_IMPORT.test(code) ? variableImportsIn(code) : [])
          report.unprotected.add(`${text} in ${file}, whose file the build cannot know`)
      },
    },
    writeBundle: {
      order: 'post',
      handler(_, bundle) {
        const { logger } = this.environment
        const report = reportOf(this.environment)
        pagesWithListener.forEach((page) => report.warnings.add(ofListener(page)))
        // A rebuild transforms only the files that have changed.
        if (recover && !report.owners.size && !report.hasUnpatchedRouter && !this.meta.watchMode)
          report.warnings.add(NOTHING_TO_RECOVER)
        for (const what of report.unprotected) logger.warn(`${NAME} does not protect ${what}.`)
        for (const warning of report.warnings) logger.warn(`${NAME}: ${warning}`)
        const needsGuard = entryGuard !== false && !Object.keys(bundle).some((name) => name.endsWith('.html'))
        logger.info(`${NAME}: ${summarize(report)}${needsGuard ? GUARD_ADVICE : ''}`)
      },
    },
  }
}
