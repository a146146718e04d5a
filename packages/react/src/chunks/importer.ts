import { noop } from '../internal/noop'
import { guessUrl, isPlainImportOf, urlInError } from './chunkUrls'
import { isChunkLoadError } from './isChunkLoadError'
import { hasStylesheetOnTheWay, refetchLinks, restoreStylesheets, watchLinks } from './viteLinks'
import { importUnderAlias, refetch } from './workarounds'

/** An import gives `undefined` when the app has cancelled `vite:preloadError`. */
function checkArrived<Module>(module: Module): Module {
  if (module === undefined) throw new Error('Failed to load chunk: the import gave no module.')
  return module
}

/** Makes one try of a loader, which first undoes whatever the browser or bundler kept of the last failure. */
export function createImporter<Module>(load: () => Promise<Module>): () => Promise<Module> {
  /** Settles when all earlier tries have ended. One that timed out may still be under way. */
  let earlierTries: Promise<unknown> | undefined
  let failedUrl: string | undefined

  async function importOnce(isRetry: boolean) {
    const isBack = failedUrl && (await refetch(failedUrl))
    const refetching = isRetry && refetchLinks()
    if (refetching) await refetching
    try {
      return checkArrived(await watchLinks(load))
    } catch (error) {
      if (!isChunkLoadError(error)) throw error
      const url = urlInError(error)
      // The server has the file, and still the import fails: the engine has kept the failure.
      if (isBack && url && isPlainImportOf(load, url)) return importUnderAlias(url) as Promise<Module>
      failedUrl = url ?? guessUrl(load)
      throw error
    }
  }

  return async () => {
    if (typeof document === 'undefined') return checkArrived(await load())
    const earlier = earlierTries
    const importing = importOnce(!!earlier)
    earlierTries = Promise.allSettled([earlier, importing])
    const module = await importing

    if (earlier && hasStylesheetOnTheWay()) await earlier
    // A failed stylesheet may be one that this chunk shares, or another chunk's: only a retry insists on it.
    await (earlier ? restoreStylesheets() : restoreStylesheets().catch(noop))
    return module
  }
}
