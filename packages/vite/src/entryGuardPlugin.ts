import { createHash } from 'node:crypto'
import { posix } from 'node:path'
import type { Plugin } from 'vite'
import { withGuard } from '../../../plugin-common/guardHtml'
import { checkGuardOptions, type EntryGuardOptions } from '../../../plugin-common/options'
import { entryGuardScript } from '../../react/src/entry-guard/script'
import { importGraph, isAppForBrowser, type Bundle } from './bundle'
import { NAME } from './options'

/** The guard's source for a CSP's `script-src`, with its quotes. It depends on these options and on the plugin's version. */
export function entryGuardHash(options: EntryGuardOptions = {}): string {
  checkGuardOptions(NAME, options)
  return `'sha256-${createHash('sha256').update(entryGuardScript(options)).digest('base64')}'`
}

/** The tags as Vite writes them, up to their URL. */
const ENTRY_TAG =
  /(<script (?:async )?type="module" crossorigin|<link rel="stylesheet" crossorigin)( \w+="([^"]+)")/g

/** Marks the stylesheets, and the scripts that start the app. Vite may give their imports tags of their own. */
function markEntry(html: string, bundle: Bundle) {
  const fileNames = Object.keys(bundle)
  const scriptsOf = importGraph(bundle)
  const fileAt = (url: string) => {
    const path = decodeURI(url).replace(/[?#].*/, '')
    return fileNames.find((name) => path.endsWith(`/${name}`)) ?? ''
  }
  const importsOf = (name: string) => [...scriptsOf(name)].slice(1)
  const imported = new Set([...html.matchAll(ENTRY_TAG)].flatMap(([, , , url]) => importsOf(fileAt(url!))))

  return html.replace(ENTRY_TAG, (tag, start: string, source: string, url: string) => {
    const name = fileAt(url)
    const file = bundle[name]
    const isPolyfill =
      file?.type === 'chunk' && file.moduleIds.length && file.moduleIds.every((id) => id.startsWith('\0'))
    if (!file || isPolyfill || imported.has(name)) return tag
    const paths = importsOf(name).map((path) => encodeURI(posix.relative(posix.dirname(name), path)))
    return `${start} data-belay="${['', ...paths].join(' ')}"${source}`
  })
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
