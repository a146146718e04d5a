/**
 * Firefox before 155 keeps a failed import for the life of the page, and Chromium before 156 may. This file can go
 * when those are out of use.
 */
import { hasIntegrityRules } from './integrity'

const isBefore = (product: string, version: number) =>
  parseInt(globalThis.navigator?.userAgent.split(`${product}/`)[1] ?? '') < version

export const isOldFirefox = (): boolean => isBefore('Firefox', 155)

const aliases = /* @__PURE__ */ new Map<string, Promise<unknown>>()
let aliasCount = 0

/**
 * Imports a file under another URL, if the engine needs that and no hash forbids it. Importers of one file share that
 * URL, or the module would run twice.
 */
export function importUnderAlias(url: string, hasFailedBefore: boolean): Promise<unknown> | undefined {
  const needsAlias = hasFailedBefore && (isOldFirefox() || isBefore('Chrome', 156))
  if (needsAlias && !aliases.has(url) && !hasIntegrityRules()) {
    const alias = `${url}${url.includes('?') ? '&' : '?'}retry=${++aliasCount}`
    const module = import(/* @vite-ignore */ /* webpackIgnore: true */ alias)
    module.catch(() => aliases.delete(url))
    aliases.set(url, module)
  }
  return aliases.get(url)
}
