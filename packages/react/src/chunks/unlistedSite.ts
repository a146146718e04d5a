/** An import whose files no build has listed. They are learnt from what it adds to the page, and from its errors. */
import { failedFiles } from './failedFiles'
import { guessUrl, isPlainImportOf, urlInError } from './guesses'
import type { Call, ImportSite } from './types'

/** Who has asked for a URL since a `performance.now()`: 'script' for an import, 'fetch', 'link' and so on. */
const askersOf = (url: string, since: number): string[] =>
  ((performance.getEntriesByName?.(url) ?? []) as PerformanceResourceTiming[])
    .filter(({ startTime }) => startTime >= since)
    .map(({ initiatorType }) => initiatorType)

/** `source` is the loader as its author wrote it. */
export function unlistedSite<Module>(
  load: (call: Call) => Promise<Module>,
  source: object = load,
): ImportSite<Module> {
  const files = new Set<string>()
  let calledAt = 0

  const site: ImportSite<Module> = {
    files,

    call(call) {
      // A little early, as the two clocks are rounded apart.
      if (globalThis.document) calledAt = performance.now() - 2
      const tags = globalThis.document?.head.children ?? []
      const countBefore = tags.length
      const loading = load(call)
      for (let index = countBefore; index < tags.length; index++) {
        const { src, href = src } = tags[index] as { src?: string; href?: string }
        if (href) files.add(href)
      }
      return loading
    },

    blame(error, failedLinks) {
      if (!globalThis.document) return []
      // An error's text can name any URL, so only one that the page has asked for is ever fetched or imported.
      const named = urlInError(error)
      const askers = askersOf(named, calledAt)
      const guess = guessUrl(source)
      if (named === guess || askers.includes('script')) files.add(named)
      const own = files.has(named) || askers.length ? named : guess

      const { suspects = [] } = site
      const stillFailing = suspects.filter((url) => failedFiles.has(url))
      // Its own files are back. So it may need one that failed for another import, which Vite asks for only once.
      const others = suspects.length && !stillFailing.length ? failedFiles : stillFailing
      return [...new Set([...failedLinks, own ?? '', ...others])].filter(Boolean)
    },

    isImportOf: (url) => files.has(url) && isPlainImportOf(source, url),
  }
  return site
}
