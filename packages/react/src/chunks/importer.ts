import { noop } from '../internal/noop'
import { checkArrived } from './checkArrived'
import { askersOf, guessUrl, isPlainImportOf, noteElements, urlInError } from './chunkUrls'
import { enforceIntegrityLinks, hasIntegrityRules } from './integrity'
import { isChunkLoadError } from './isChunkLoadError'
import {
  hasFailedLinks,
  hasStylesheetOnTheWay,
  refetchLinks,
  restoreStylesheets,
  watchLinks,
} from './viteLinks'
import { importUnderAlias, refetch } from './workarounds'

export interface Importer<Module> {
  /** Makes one try, which first undoes whatever the browser or bundler kept of the last failure. */
  run(): Promise<Module>
  /** The files that have failed, or else all that the loader is known to have asked for. */
  files(): string[]
}

export function createImporter<Module>(load: () => Promise<Module>): Importer<Module> {
  /** Settles when all earlier tries have ended. One that timed out may still be under way. */
  let earlierTries: Promise<unknown> | undefined
  /** An error's text can name any URL, so only these are ever fetched or imported. */
  const asked = new Set<string>()
  let failedUrl: string | undefined
  let failedUrls: string[] = []

  async function importOnce(isRetry: boolean) {
    const isBack = failedUrl && (await refetch(failedUrl))
    if (isRetry && hasFailedLinks()) await refetchLinks()
    if (isRetry && hasIntegrityRules()) await enforceIntegrityLinks()
    const guess = guessUrl(load)
    if (guess) asked.add(guess)
    const failedLinks: string[] = []
    // A little early, as the two clocks are rounded apart.
    const start = performance.now() - 2
    try {
      return checkArrived(await watchLinks(() => noteElements(load, asked), failedLinks))
    } catch (error) {
      if (!isChunkLoadError(error)) throw error
      const named = urlInError(error) ?? ''
      const askers = askersOf(named, start)
      if (askers.includes('script')) asked.add(named)
      // The server has the file, and still the import fails: the engine has kept the failure.
      if (isBack && asked.has(named) && isPlainImportOf(load, named) && !hasIntegrityRules())
        return importUnderAlias(named) as Promise<Module>
      failedUrl = asked.has(named) || askers.length ? named : guess
      failedUrls = [...new Set([...failedLinks, ...failedUrls, failedUrl ?? ''])].filter(Boolean)
      throw error
    }
  }

  return {
    files: () => (failedUrls.length ? failedUrls : [...asked]),
    async run() {
      if (typeof document === 'undefined') return checkArrived(await load())
      const earlier = earlierTries
      const importing = importOnce(!!earlier)
      earlierTries = Promise.allSettled([earlier, importing])
      const module = await importing

      if (earlier && hasStylesheetOnTheWay()) await earlier
      // A failed stylesheet may be one that this chunk shares, or another chunk's: only a retry insists on it.
      await (earlier ? restoreStylesheets() : restoreStylesheets().catch(noop))
      return module
    },
  }
}
