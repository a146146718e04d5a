/**
 * The one loop that retries an import, with a plugin and without.
 *
 *     first try    import()
 *     later tries  fetch the failed files past the cache  →  what the host says of each  →  import()
 */
import { retry, timeoutError } from '../slot/retry'
import { after } from '../internal/timers'
import { failedFiles, fetchFiles, type FileAnswer } from './failedFiles'
import { urlInError } from './guesses'
import { enforceIntegrityLinks, hasIntegrityRules } from './integrity'
import { isChunkLoadError } from './isChunkLoadError'
import { importUnderAlias } from './keptFailures'
import { restoreStylesheets, watchLinks, type Mishaps } from './links'
import type { Call, ImportFailure, ImportSite, Tries } from './types'

/** An error has this field when a plugin's tries have ended in it. So a loader that imports after an `await` makes no more. */
export const LAST_FAILURE = /* @__PURE__ */ Symbol.for('belay.lastFailure')

/** The clock starts once `start` has settled. */
function withinTimeout<Value>(work: Promise<Value>, timeout?: number, start?: Promise<unknown>) {
  if (timeout == null) return work
  return new Promise<Value>((resolve, reject) => {
    const ended = work.then(resolve, reject)
    Promise.resolve(start).then(() =>
      ended.then(after(timeout, () => reject(timeoutError('chunk', timeout)))),
    )
  })
}

async function importOnce<Module>(site: ImportSite<Module>, call: Call, mishaps: Mishaps) {
  const stopWatching = watchLinks(site.files, mishaps)
  try {
    return await site.call(call)
  } catch (error) {
    const url = urlInError(error)
    const alias = site.isImportOf(url) && importUnderAlias(url, !!site.suspects?.includes(url))
    if (!alias) throw error
    const module = await alias.catch((aliasError) =>
      Promise.reject(isChunkLoadError(aliasError) ? error : aliasError),
    )
    await restoreStylesheets(new Set([...site.files, ...(site.suspects ?? [])]))
    return module as Module
  } finally {
    stopWatching()
  }
}

/** `accept` takes the module, even one that arrives after its timeout. What it throws fails the try. */
export function importWithTries<Module, Value>(
  site: ImportSite<Module>,
  tries: Tries,
  accept: (module: Module, swallowed?: ImportFailure) => Value,
): Promise<Value> {
  const { attempts = 3, backoff, retryIf = isChunkLoadError, timeout, onRetry, signal } = tries
  let failure: ImportFailure | undefined
  let answers: Promise<FileAnswer[]> | undefined
  let askAgainAfter = 0
  /** A plugin's import may be between two tries, inside a try of its loader that has not ended. */
  let lastError: unknown

  function onFailure(latest: ImportFailure) {
    lastError = latest.error
    tries.onFailure(latest)
  }

  const failedTries = () => failure?.attempt ?? 0
  const stopsImport = ({ url, stopsImport }: FileAnswer) => stopsImport && site.files.has(url)

  async function askHost(asking: Promise<FileAnswer[]>) {
    answers = asking
    const missing = (await asking).filter(({ state }) => state !== 'there')
    // Answers that prove nothing would only double the requests of an outage, so the next tries just import.
    if (missing.length && !missing.some(stopsImport)) askAgainAfter = failedTries() + 2
    return asking
  }

  /** Returns nothing if there is nothing to fetch, so that the import begins at once. */
  function fetchBeforeTry() {
    if (failedTries() < askAgainAfter) return
    const failed = site.suspects?.filter((url) => failedFiles.has(url))
    return site.fetchFirst?.() ?? (failed?.length ? withinTimeout(fetchFiles(failed), timeout) : undefined)
  }

  function describeFailure(error: unknown, { links, isUnparsable }: Mishaps): ImportFailure {
    const blamed = site.blame(error, links)
    if (isChunkLoadError(error)) site.suspects = blamed
    const { suspects = [] } = site
    const files = [...new Set([...site.files, ...blamed])]
    suspects.forEach((url) => failedFiles.add(url))
    return {
      error,
      attempt: failedTries() + 1,
      file: blamed[0],
      files,
      isUnparsable,
      askHost: () => (answers ?? askHost(fetchFiles(suspects.length ? suspects : files))).catch(() => []),
    }
  }

  async function tryOnce() {
    const call: Call = { tries: { ...tries, onFailure }, imports: [] }
    const mishaps: Mishaps = { links: [] }
    try {
      const fetching = fetchBeforeTry()
      const missing = fetching && (await askHost(fetching)).find(stopsImport)
      // The first try of a load imports all the same, so that the error is the bundler's own.
      if (missing && (failure || site.fetchFirst))
        throw failure?.error ?? new TypeError(`Failed to load chunk ${missing.url}`)
      if (site.suspects?.length && hasIntegrityRules()) await enforceIntegrityLinks()

      const importing = importOnce(site, call, mishaps).then((module) => accept(module, call.givenUp))
      // A plugin's imports keep their own clocks.
      const value = await withinTimeout(importing, timeout, Promise.allSettled(call.imports))
      site.suspects?.forEach((url) => site.files.has(url) && failedFiles.delete(url))
      return value
    } catch (error) {
      const ofPlugin: ImportFailure | undefined = call.givenUp ?? Object(error)[LAST_FAILURE]
      if (ofPlugin) ofPlugin.isClaimed = true
      failure = ofPlugin ? { ...ofPlugin, error } : describeFailure(error, mishaps)
      onFailure(failure)
      throw error
    }
  }

  const isWorthRetry = (error: unknown) => !failure?.isLast && retryIf(error)
  return retry(tryOnce, { attempts, backoff, onRetry, retryIf: isWorthRetry }, signal).catch((error) => {
    throw signal.aborted ? lastError : error
  })
}
