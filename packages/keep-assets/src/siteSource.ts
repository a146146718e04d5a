import { randomUUID } from 'node:crypto'
import { UsageError } from './errors'
import { get, nameOf, type RequestOptions } from './http'
import { MANIFEST, parseManifest, readManifestText } from './manifest'
import { MismatchError, save } from './save'
import type { Source } from './source'

export const isUrl = (from: string): boolean => /^[a-z][a-z\d+.-]+:\/\//i.test(from)

/** The site's root, from the forms in which people copy it. */
function baseOf(from: string): URL {
  const url = URL.canParse(from) ? new URL(from) : undefined
  if (!url || !/^https?:$/.test(url.protocol))
    throw new UsageError('--from takes an http or https URL, or a folder.')
  if (url.username || url.password) throw new UsageError('Pass credentials with --header, not in the URL.')
  return new URL(url.origin + url.pathname.replace(/(\/(index\.html|belay-assets\.json)?)?$/, '/'))
}

export function siteSource(from: string, options: Pick<RequestOptions, 'headers' | 'timeout'>): Source {
  const base = baseOf(from)
  return {
    list() {
      // Many CDNs ignore a request's cache headers, but few ignore its query.
      const url = new URL(`${MANIFEST}?fresh=${randomUUID()}`, base)
      return get(url, { ...options, isFresh: true }, async ({ chunks }) => {
        const text = await readManifestText(chunks, nameOf(url))
        return text.trimStart().startsWith('<') ? undefined : parseManifest(text, nameOf(url))
      })
    },

    async copy(asset, destination, signal) {
      const url = new URL(asset.path.split('/').map(encodeURIComponent).join('/'), base)
      const isThere = await get(url, { ...options, signal }, async ({ chunks, isHtml }) => {
        try {
          await save(asset, chunks, destination)
          return true
        } catch (error) {
          // A host for single-page apps answers with the app's HTML for any file that it does not have.
          if (isHtml && error instanceof MismatchError) return false
          throw error
        }
      })
      return isThere ?? false
    },
  }
}
