/** For an engine that keeps a failed import. This file can go when none is in use. */
import { keepsFailedImports } from './engines'
import { hasIntegrityRules } from './integrity'

const aliases = /* @__PURE__ */ new Map<string, Promise<unknown>>()
let aliasCount = 0

/**
 * Imports a file under another URL, if the engine needs that and no hash forbids it. Importers of one file share that
 * URL, or the module would run twice.
 */
export function importUnderAlias(url: string, hasFailedBefore: boolean): Promise<unknown> | undefined {
  if (hasFailedBefore && keepsFailedImports() && !aliases.has(url) && !hasIntegrityRules()) {
    const alias = `${url}${url.includes('?') ? '&' : '?'}retry=${++aliasCount}`
    const module = import(/* @vite-ignore */ /* webpackIgnore: true */ alias)
    module.catch(() => aliases.delete(url))
    aliases.set(url, module)
  }
  return aliases.get(url)
}
