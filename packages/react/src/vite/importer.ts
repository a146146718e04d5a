/** Takes the place of `chunks/importer.ts` in a build with `@belay/vite`, where no engine gets to keep a failure. */
import { runTask, settings } from 'virtual:belay/runtime'
import { checkArrived } from '../chunks/checkArrived'
import type { Importer } from '../chunks/importerType'
import { enforceIntegrityLinks } from '../chunks/integrity'
import type { RetryOptions } from '../slot/retry'
import type { DownloadError } from './seam'

const asDownloadError = (error: unknown): Partial<DownloadError> => Object(error)

export function createImporter<Module>(load: () => Promise<Module>, tries: RetryOptions): Importer<Module> {
  const { attempts = settings.attempts, backoff = settings.backoff, timeout, retryIf } = tries
  let failedUrls: string[] = []
  let mayBeGone = true
  let hasTried = false

  /** A loader that imports only after an `await` is out of the task's reach, and the plugin has made its tries. */
  const isWorthRetry = (error: unknown) => (asDownloadError(error).attempts ?? 1) <= 1 && retryIf!(error)

  return {
    tries: { ...tries, attempts, backoff, retryIf: isWorthRetry },
    files: () => failedUrls,
    mayBeGone: () => mayBeGone,
    async run() {
      if (hasTried && globalThis.document) await enforceIntegrityLinks()
      hasTried = true
      const urls: string[] = []
      try {
        // With `timeout`, a request that is silent for a whole try is dropped, so that the next try does not join it.
        return checkArrived(await runTask({ urls, attempts: 1, timeout }, load))
      } catch (error) {
        // Anyone can throw an error that names a URL. Only one of the plugin's own has `isGone`.
        const { request, isGone } = asDownloadError(error)
        failedUrls = request && isGone !== undefined ? [request] : urls
        mayBeGone = isGone ?? true
        throw error
      }
    },
    async download() {
      const downloads: Promise<unknown>[] = []
      const loading = runTask({ urls: [], downloads }, load)
      return downloads.length ? Promise.all(downloads) : loading
    },
  }
}
