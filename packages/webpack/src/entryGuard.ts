import type { Compilation, Compiler } from 'webpack'
import { withGuard } from '../../../plugin-common/guardHtml'
import type { EntryGuardOptions } from '../../../plugin-common/options'
import { NAME } from './report'

/** A minifier may drop an attribute's quotes. */
const TAG = /<!--[^]*?-->|<(script|link)\s[^>]*?\b(?:src|href)=["']?([^"'\s>]+)[^>]*>/gi

const withoutQuery = (url: string) => url.replace(/[?#].*/, '')

/** Marks the tags of the scripts and stylesheets that an entry needs. */
export function markEntry(html: string, entryFiles: string[]): string {
  return html.replace(TAG, (tag, name?: string, url = '') => {
    const isEntry = entryFiles.some((file) => `/${withoutQuery(url)}`.endsWith(`/${withoutQuery(file)}`))
    const isRun = name === 'script' ? !/\snomodule\b/i.test(tag) : /\srel=["']?stylesheet/i.test(tag)
    return name && isEntry && isRun ? tag.replace(/\s/, ' data-belay="" ') : tag
  })
}

/** It works on the finished pages, so that it serves any plugin that writes HTML. Returns whether there were any. */
export function addEntryGuard(
  { webpack }: Compiler,
  compilation: Compilation,
  options: EntryGuardOptions,
): () => boolean {
  let hasHtml = false
  const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE
  compilation.hooks.processAssets.tap({ name: NAME, stage }, (assets) => {
    const entryFiles = [...compilation.entrypoints.values()].flatMap((entry) => entry.getFiles())
    for (const name of Object.keys(assets).filter((file) => /\.html?$/.test(withoutQuery(file)))) {
      const html = `${assets[name]!.source()}`
      const marked = markEntry(
        html,
        entryFiles.filter((file) => !file.includes('.hot-update.')),
      )
      // A page that has the guard already, from its template or from an earlier run in watch mode, needs no second.
      hasHtml ||= marked !== html
      if (marked !== html && !html.includes('belay:reloads:entry'))
        compilation.updateAsset(name, new webpack.sources.RawSource(withGuard(marked, options)))
    }
  })
  return () => hasHtml
}
