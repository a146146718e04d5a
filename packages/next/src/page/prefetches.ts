/** Next.js loads the scripts that a prefetched page names, although nobody waits for them. This tells which those are. */
import { pageOf } from './navigation'

const MOST_KEPT = 50

/** The latest answers to prefetches. They are read only once a script has failed. */
let prefetches: { page: string; response: Response; text?: Promise<string> }[] = []

export function notePrefetch(url: URL, response: Response): void {
  prefetches = [...prefetches, { page: pageOf(url), response: response.clone() }].slice(-MOST_KEPT)
}

/** The prefetched pages that name a file. The set is filled as the answers are read, which is long before the file's last try. */
export function pagesThatName(name: string): Set<string> {
  const pages = new Set<string>()
  for (const prefetch of prefetches) {
    prefetch.text ??= prefetch.response.text().catch(() => '')
    prefetch.text.then((text) => {
      if (text.includes(name)) pages.add(prefetch.page)
    })
  }
  return pages
}
