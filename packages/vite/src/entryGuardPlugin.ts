import { createHash } from 'node:crypto'
import { posix } from 'node:path'
import type { Plugin } from 'vite'
import { filesRunBy, markTags, withGuard } from '../../../plugin-common/guardHtml'
import { checkGuardOptions, type EntryGuardOptions } from '../../../plugin-common/options'
import { entryGuardScript } from '../../react/src/entry-guard/script'
import { importGraph, isAppForBrowser, type Bundle } from './bundle'
import { NAME } from './options'

/** The guard's source for a CSP's `script-src`, with its quotes. It depends on these options and on the plugin's version. */
export function entryGuardHash(options: EntryGuardOptions = {}): string {
  checkGuardOptions(NAME, options)
  return `'sha256-${createHash('sha256').update(entryGuardScript(options)).digest('base64')}'`
}

/** Marks the stylesheets, and the scripts that start the app. Vite may give their imports tags of their own. */
function markEntry(html: string, bundle: Bundle) {
  const scriptsOf = importGraph(bundle)
  const importsOf = (name: string) => [...scriptsOf(name)].slice(1)
  const named = filesRunBy(html, Object.keys(bundle))
  const imported = named.flatMap(importsOf)

  function startsApp(name: string) {
    const file = bundle[name]!
    if (file.type === 'asset') return name.endsWith('.css')
    const isPolyfill = file.moduleIds.length && file.moduleIds.every((id) => id.startsWith('\0'))
    return !isPolyfill && !imported.includes(name)
  }
  return markTags(html, named.filter(startsApp), (name) =>
    importsOf(name).map((path) => posix.relative(posix.dirname(name), path)),
  )
}

export const entryGuardPlugin = (options: EntryGuardOptions): Plugin => ({
  name: 'belay:entry-guard',
  apply: 'build',
  applyToEnvironment: isAppForBrowser,
  transformIndexHtml: {
    order: 'post',
    handler(html, { bundle = {} }) {
      const marked = markEntry(html, bundle)
      return marked === html ? html : withGuard(marked, options)
    },
  },
})
