import { noop } from '../internal/noop'
import type { RetryOptions } from '../slot/retry'
import { checkArrived } from './checkArrived'
import { askersOf, guessUrl, isPlainImportOf, noteElements, urlInError } from './chunkUrls'
import type { Importer } from './importerType'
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

/** Calls a loader on a server, where the build of `@belay/vite` tells of each import's files through this global. */
function loadOnServer<Module>(load: () => Promise<Module>, head: unknown[]) {
  const scope = globalThis as { belayChunks?: unknown[] }
  scope.belayChunks = head
  try {
    return load()
  } finally {
    delete scope.belayChunks
  }
}

/** Each try first undoes whatever the browser or bundler kept of the last failure. */
export function createImporter<Module>(load: () => Promise<Module>, tries: RetryOptions): Importer<Module> {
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
    tries,
    files: () => (failedUrls.length ? failedUrls : [...asked]),
    async run() {
      if (typeof document === 'undefined') return checkArrived(await loadOnServer(load, (this.head = [])))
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
