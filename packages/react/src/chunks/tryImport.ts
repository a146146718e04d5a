/**
 * One try of an import.
 *
 *     first try    import()
 *     later tries  fetch the failed files past the cache  →  what the host says of each  →  import()
 */
import { after } from '../internal/timers'
import { timeoutError } from '../slot/retryOptions'
import { failedFiles, fetchFiles, type FileAnswer } from './failedFiles'
import { enforceIntegrityLinks, hasIntegrityRules } from './integrity'
import { isChunkLoadError } from './isChunkLoadError'
import { watchLinks, type Mishaps } from './links'
import type { FailedTry, Load } from './load'
import type { Tries } from './retryLoop'

/** An `import()`, or a loader around one, and what is known of its files. */
export interface ImportSite<Module> {
  call(load: Load): Promise<Module>
  /** The files that it is known to need. */
  files: Set<string>
  /** The files that may be why it has failed. It is missing until it has. */
  suspects?: string[]
  /** Names the suspects after a failure, given those from before it. */
  blame(error: unknown, failedLinks: string[], suspects?: string[]): string[]
  /** Is there in the few cases in which even the first try begins with a fetch. */
  fetchFirst?(): Promise<FileAnswer[]>
}

/** The clock starts once those in `first` have settled. */
function withinTimeout<Value>(work: Promise<Value>, timeout?: number, first: Promise<unknown>[] = []) {
  if (timeout == null) return work
  return new Promise<Value>((resolve, reject) => {
    const ended = work.then(resolve, reject)
    Promise.allSettled(first).then(() =>
      ended.then(after(timeout, () => reject(timeoutError('chunk', timeout)))),
    )
  })
}

export function triesAt<Module>(site: ImportSite<Module>, load: Load): Tries<Module> {
  const { timeout } = load.options
  let failure: FailedTry | undefined
  let mishaps: Mishaps
  let answers: Promise<FileAnswer[]> | undefined
  let askAgainAfter = 0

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
  function repair() {
    if (failedTries() < askAgainAfter) return
    const failed = site.suspects?.filter((url) => failedFiles.has(url))
    return site.fetchFirst?.() ?? (failed?.length && withinTimeout(fetchFiles(failed, timeout), timeout))
  }

  async function tryImport(accept: (module: Module) => void) {
    mishaps = { links: [] }
    const fetching = repair()
    const missing = fetching && (await askHost(fetching)).find(stopsImport)
    // The first try of a load imports all the same, so that the error is the bundler's own.
    if (missing && (failure || site.fetchFirst))
      throw failure?.error ?? new TypeError(`Failed to load chunk ${missing.url}`)
    if (site.suspects?.length && hasIntegrityRules()) await enforceIntegrityLinks()

    const stopWatching = watchLinks(site.files, mishaps)
    await withinTimeout(site.call(load).finally(stopWatching).then(accept), timeout, load.imports)
    site.suspects?.forEach((url) => site.files.has(url) && failedFiles.delete(url))
  }

  function describe(error: unknown, attempt: number): FailedTry {
    const { links, isUnparsable } = mishaps
    const blamed = site.blame(error, links, site.suspects)
    if (isChunkLoadError(error)) site.suspects = blamed
    const { suspects = [] } = site
    const files = [...new Set([...site.files, ...blamed])]
    suspects.forEach((url) => failedFiles.add(url))
    const ask = () =>
      (answers ?? askHost(fetchFiles(suspects.length ? suspects : files, timeout))).catch(() => [])
    return (failure = { error, attempt, file: blamed[0], files, isUnparsable, askHost: ask })
  }

  return { tryImport, describe }
}
