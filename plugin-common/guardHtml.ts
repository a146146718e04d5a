import { unescape } from 'node:querystring'
import { entryGuardScript, type EntryGuardOptions } from '../packages/react/src/entry-guard/script'
import { attributeIn, TAG, tagsIn } from '../packages/react/src/release/html'

/** The script or stylesheet that a tag runs, with its URL's path decoded. */
function pathIn(tag: string) {
  const isRun = /^<script/i.test(tag)
    ? !/\snomodule\b/i.test(tag)
    : /^<link/i.test(tag) && attributeIn(tag, 'rel') === 'stylesheet'
  return isRun ? `/${unescape(attributeIn(tag, 'src|href').replace(/[?#].*/, ''))}` : ''
}

/** Those of a build's files that a page's tags run. */
export const filesRunBy = (html: string, files: string[]): string[] =>
  tagsIn(html)
    .map(pathIn)
    .flatMap((path) => files.find((file) => path.endsWith(`/${file}`)) ?? [])

/** Marks the tags of an entry's `files` with `data-belay`, which lists what each imports. */
export const markTags = (
  html: string,
  files: string[],
  importsOf: (file: string) => string[] = () => [],
): string =>
  html.replace(TAG, (tag) => {
    const [file] = filesRunBy(tag, files)
    return file
      ? tag.replace(/\s/, () => ` data-belay="${['', ...importsOf(file).map(encodeURI)].join(' ')}" `)
      : tag
  })

/** As early as can be, but after the charset, which has to be within the first kilobyte. */
const PLACES = [/<meta\s+charset[^>]*>/i, /<head(\s[^>]*)?>/i, /(?=<(script|link)[^>]* data-belay=)/]

/** Puts the entry guard before the first tag that is marked with `data-belay`. It gets the nonce of the entry's script. */
export function withGuard(marked: string, options: EntryGuardOptions): string {
  const firstTag = marked.indexOf(' data-belay=')
  const place = PLACES.find((pattern) => (pattern.exec(marked)?.index ?? Infinity) < firstTag)!
  const entry = /<script[^>]* data-belay=[^>]*>/.exec(marked)?.[0] ?? ''
  const nonce = /\snonce=("[^"]*"|'[^']*'|[^\s>]+)/.exec(entry)?.[0] ?? ''
  return marked.replace(place, (found) => `${found}<script${nonce}>${entryGuardScript(options)}</script>`)
}
