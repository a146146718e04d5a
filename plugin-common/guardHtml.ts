import { entryGuardScript, type EntryGuardOptions } from '../packages/react/src/entry-guard/script'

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
