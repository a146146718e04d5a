import { randomUUID } from 'node:crypto'
import { UsageError } from './errors'
import { isSafePath } from './paths'

export const isUrl = (from: string): boolean => /^[a-z][a-z\d+.-]+:\/\//i.test(from)

/** A URL for a message. Its query may hold a token. */
export const nameOf = (url: URL): string => url.origin + url.pathname

export interface Site {
  /** The address of the home page. */
  pages: URL
  /** The address of the served folder, which is that and `prefix`. */
  files: URL
  prefix: string
}

/** The site, from the forms in which people copy its address. That may end in the prefix, or in its first folder. */
export function siteAt(from: string, prefix = ''): Site {
  const url = URL.canParse(from) ? new URL(from) : undefined
  if (!url || !/^https?:$/.test(url.protocol))
    throw new UsageError('--from takes an http or https URL, or a folder.')
  if (url.username || url.password) throw new UsageError('Pass credentials with --header, not in the URL.')
  const path = url.pathname.replace(/(\/(index\.html|belay-assets\.json)?)?$/, '/')
  const given =
    [prefix, prefix.slice(0, prefix.indexOf('/') + 1)].find((end) => path.endsWith(`/${end}`)) ?? ''
  const pages = new URL(url.origin + path.slice(0, path.length - given.length))
  return { pages, files: new URL(prefix, pages), prefix }
}

export const urlOf = (path: string, base: URL): URL =>
  new URL(path.split('/').map(encodeURIComponent).join('/'), base)

/** Many CDNs ignore a request's cache headers, but few ignore its query. */
export const freshUrlOf = (path: string, base: URL): URL =>
  new URL(`?fresh=${randomUUID()}`, urlOf(path, base))

export function safelyDecoded(path: string): string {
  try {
    return decodeURIComponent(path)
  } catch {
    return path
  }
}

/** The path of what a file at `from` names, if that lies within the site. */
export function pathWithin(base: URL, reference: string, from: URL): string | undefined {
  const name = URL.canParse(reference, from.href) ? nameOf(new URL(reference, from)) : ''
  const path = safelyDecoded(name.slice(base.href.length))
  return name.startsWith(base.href) && isSafePath(path) ? path : undefined
}
