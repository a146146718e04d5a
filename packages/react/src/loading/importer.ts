import { noop } from '../internal/noop'
import { guessUrl, isPlainImportOf, urlInError } from './chunkUrls'
import { isChunkLoadError } from './isChunkLoadError'
import { failedLinks, importUnderAlias, refetch, restoreStylesheet, watchLinks } from './workarounds'

/** An import gives `undefined` when the app has cancelled `vite:preloadError`. */
function checkArrived<Module>(module: Module): Module {
  if (module === undefined) throw new Error('Failed to load chunk: the import gave no module.')
  return module
}

/** Makes one try of a loader, which first undoes whatever the browser or bundler kept of the last failure. */
export function createImporter<Module>(load: () => Promise<Module>): () => Promise<Module> {
  let hasFailed = false
  let failedUrl: string | undefined

  async function importOnce() {
    const isBack = failedUrl && (await refetch(failedUrl))
    if (hasFailed && failedLinks.size) await refetchLinks()
    try {
      return checkArrived(await watchLinks(load))
    } catch (error) {
      if (!isChunkLoadError(error)) throw error
      hasFailed = true
      const url = urlInError(error)
      // The server has the file, and still the import fails: the engine has kept the failure.
      if (isBack && url && isPlainImportOf(load, url)) return importUnderAlias(url) as Promise<Module>
      failedUrl = url ?? guessUrl(load)
      throw error
    }
  }

  return async () => {
    if (typeof document === 'undefined') return checkArrived(await load())
    const isRetry = hasFailed
    const module = await importOnce()
    // A failed stylesheet may be one that this chunk shares, or another chunk's: only a retry insists on it.
    const styled = Promise.all(
      [...failedLinks].map(
        (link) => link.rel === 'stylesheet' && link.isConnected && restoreStylesheet(link),
      ),
    )
    await (isRetry ? styled : styled.catch(noop))
    return module
  }
}

const refetchLinks = () =>
  Promise.all(
    [...failedLinks].map(async (link) => {
      const isBack = await refetch(link.href)
      if (!link.isConnected || (isBack && link.rel !== 'stylesheet')) failedLinks.delete(link)
    }),
  )
