import type { Compilation, Compiler } from 'webpack'
import { markTags, withGuard } from '../../../plugin-common/guardHtml'
import type { EntryGuardOptions } from '../../../plugin-common/options'
import { NAME } from './report'

const withoutQuery = (url: string) => url.replace(/[?#].*/, '')

/** It works on the finished pages, so that it serves any plugin that writes HTML. Returns whether there were any. */
export function addEntryGuard(
  { webpack }: Compiler,
  compilation: Compilation,
  options: EntryGuardOptions,
): () => boolean {
  let hasHtml = false
  const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE
  compilation.hooks.processAssets.tap({ name: NAME, stage }, (assets) => {
    const entryFiles = [...compilation.entrypoints.values()]
      .flatMap((entry) => entry.getFiles().map(withoutQuery))
      .filter((file) => !file.includes('.hot-update.'))
    for (const name of Object.keys(assets).filter((file) => /\.html?$/.test(withoutQuery(file)))) {
      const html = `${assets[name]!.source()}`
      const marked = markTags(html, entryFiles)
      // A page that has the guard already, from its template or from an earlier run in watch mode, needs no second.
      hasHtml ||= marked !== html
      if (marked !== html && !html.includes('belay:reloads:entry'))
        compilation.updateAsset(name, new webpack.sources.RawSource(withGuard(marked, options)))
    }
  })
  return () => hasHtml
}
