/** An import whose files no build has listed. They are learnt from what it adds to the page, and from its errors. */
import { failedFiles } from './failedFiles'
import { urlInError } from './guesses'
import type { ImportSite } from './tryImport'

/** Who has asked for a URL since a `performance.now()`: 'script' for an import, 'fetch', 'link' and so on. */
const askersOf = (url: string, since: number): string[] =>
  ((performance.getEntriesByName?.(url) ?? []) as PerformanceResourceTiming[])
    .filter(({ startTime }) => startTime >= since)
    .map(({ initiatorType }) => initiatorType)

export function unlistedSite<Module>(
  call: ImportSite<Module>['call'],
  guessFile?: () => string | undefined,
): ImportSite<Module> {
  const files = new Set<string>()
  let calledAt = 0

  return {
    files,

    async call(load) {
      // A little early, as the two clocks are rounded apart.
      if (globalThis.document) calledAt = performance.now() - 2
      const tags = globalThis.document?.head.children ?? []
      const countBefore = tags.length
      const loading = call(load)
      for (let index = countBefore; index < tags.length; index++) {
        const { src, href = src } = tags[index] as { src?: string; href?: string }
        if (href) files.add(href)
      }
      return loading
    },

    blame(error, failedLinks, suspects = []) {
      if (!globalThis.document) return []
      // An error's text can name any URL, so only one that the page has asked for is ever fetched or imported.
      const named = urlInError(error)
      const askers = askersOf(named, calledAt)
      const guess = guessFile?.()
      if (named === guess || askers.includes('script')) files.add(named)
      // A federated host may have asked for a remote's entry as it started, long before this load.
      const wasAsked = files.has(named) || askers.length || askersOf(named, 0).includes('script')
      const own = wasAsked ? named : guess

      const stillFailing = suspects.filter((url) => failedFiles.has(url))
      // Its own files are back. So it may need one that failed for another import, which Vite asks for only once.
      // Or it may need one whose link failed only after the import had.
      const areBack = suspects.length && !stillFailing.length
      const others = areBack ? [...failedFiles, ...files] : stillFailing
      return [...new Set([...failedLinks, own ?? '', ...others])].filter(Boolean)
    },
  }
}
