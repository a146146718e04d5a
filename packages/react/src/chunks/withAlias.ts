/** For an engine that keeps a failed import. This file can go with `importUnderAlias.ts`. */
import { urlInError } from './guesses'
import { importUnderAlias } from './importUnderAlias'
import { isChunkLoadError } from './isChunkLoadError'
import { restoreStylesheets } from './links'
import type { ImportSite } from './tryImport'

/**
 * Lets an import that fails again take its file under another URL. `isImportOf` says whether importing a URL would give
 * exactly what the site does.
 */
export function withAlias<Module>(
  plain: ImportSite<Module>,
  isImportOf: (url: string) => boolean,
): ImportSite<Module> {
  async function tryAlias(error: unknown) {
    const { files, suspects = [] } = site
    // WebKit names no file.
    const named = urlInError(error)
    const url = (named ? [named] : suspects).find(isImportOf)
    const alias = url && isChunkLoadError(error) && importUnderAlias(url, suspects.includes(url))
    if (!alias) throw error
    const module = await alias.catch((aliasError) =>
      Promise.reject(isChunkLoadError(aliasError) ? error : aliasError),
    )
    await restoreStylesheets(new Set([...files, ...suspects]))
    return module as Module
  }

  const site: ImportSite<Module> = { ...plain, call: (load) => plain.call(load).catch(tryAlias) }
  return site
}
