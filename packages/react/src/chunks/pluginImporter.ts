/** Takes the place of `importer.ts` in a build with `@belay/vite`, where no engine gets to keep a failure. */
import { files, shared, type Task } from 'virtual:belay/fetch-first'
import type { RetryOptions } from '../slot/retry'
import { checkArrived } from './checkArrived'
import type { Importer } from './importerType'
import { enforceIntegrityLinks } from './integrity'

export function createImporter<Module>(load: () => Promise<Module>, tries: RetryOptions): Importer<Module> {
  const { settings } = shared
  const { attempts = settings.attempts, backoff = settings.backoff, timeout, retryIf } = tries
  let failedUrls: string[] = []
  let hasTried = false

  function call(task: Task) {
    shared.task = task
    try {
      return load()
    } finally {
      shared.task = undefined
    }
  }

  return {
    // A loader that imports only after an `await` is out of the task's reach, and the plugin has made its tries.
    tries: {
      ...tries,
      attempts,
      backoff,
      retryIf: (error) => !(Object(error).attempts > 1) && retryIf!(error),
    },
    files: () => failedUrls,
    async run() {
      if (hasTried && globalThis.document) await enforceIntegrityLinks()
      hasTried = true
      try {
        // A request that is silent for a whole try is dropped, so that the next try does not join it.
        return checkArrived(await call({ attempts: 1, ...(timeout! < 2 ** 31 && { timeout }) }))
      } catch (error) {
        const { request } = Object(error)
        failedUrls = files.has(request) ? [request] : []
        throw error
      }
    },
    async download() {
      const downloads: Promise<unknown>[] = []
      const loading = call({ downloads })
      return downloads.length ? Promise.all(downloads) : loading
    },
  }
}
