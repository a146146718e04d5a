/** Gathers what a verdict rests on. The tries have already heard what the host says of the files. */
import { fetchFiles, mayBeGone, type FileAnswer } from '../chunks/failedFiles'
import { isChunkLoadError, isSyntaxError } from '../chunks/isChunkLoadError'
import type { FailedLoad } from '../chunks/moduleLoader'
import { DEADLINE, withoutHash } from '../chunks/request'
import { within } from '../internal/timers'
import { ANY_PAGE, lookAtLivePage } from '../release/livePage'
import { askApp, compareScripts } from '../release/liveRelease'
import { allLoad } from '../release/probe'
import { askReleaseFile } from '../release/releaseFile'
import type { RecoveryOptions, Verdict } from '../reload/options'
import { sharedCheck } from '../internal/sharedCheck'
import { findSpoiltCopies, isMissingExport, loadedScripts } from './syntaxErrors'
import { verdictOn, type Evidence } from './verdict'

/** In milliseconds, enough for an import of files that are there. */
export const LAST_TRY = 2000

const readReleaseFile = /* @__PURE__ */ sharedCheck(askReleaseFile)

/** `entries` are those of the live release, if it is known to be another one. */
const lookAtPage = /* @__PURE__ */ sharedCheck(async (address: string | undefined, entries: string[]) => {
  // React Native has no page to look at, and Jest's jsdom has no `fetch`.
  const live =
    address && typeof fetch === 'function' ? await lookAtLivePage('manual', entries, address) : ANY_PAGE
  // One script is enough to show that the asset host is up. New ones may not have been uploaded yet.
  const scripts =
    live.kind !== 'app' ? [] : live.newScripts.length ? live.newScripts : live.scripts.slice(0, 1)
  return { page: { ...live, doScriptsLoad: await allLoad(scripts) }, release: compareScripts(live) }
})

/** The server never sees the hash. */
const pageAt = (address?: string) => address && withoutHash(address)

const isThere = ({ state }: FileAnswer) => state === 'there'

/** What the host says of the files that a load has failed on. It is `undefined` for a bug, which no reload cures. */
export async function filesBehind({ error, failure, hasArrived, tryQuietly }: FailedLoad) {
  if (isMissingExport(error)) return fetchFiles(loadedScripts())
  const isChunkError = isChunkLoadError(error)
  let files = isChunkError ? await failure.askHost() : []
  if (files.length && files.every(isThere)) {
    // They may have come back only now.
    failure = (await within(LAST_TRY, tryQuietly())) ?? failure
    if (hasArrived()) return
    files = await failure.askHost()
  }

  if (!files.every(isThere) || !(isSyntaxError(error) || failure.isUnparsable))
    return isChunkError ? files : undefined
  const spoilt = await findSpoiltCopies(failure.files)
  return spoilt.length ? spoilt : undefined
}

/** With a release file, the page's address is left for the gate, unless the file may be stale. */
export async function gatherEvidence(
  error: unknown,
  files: FileAnswer[],
  order: number,
  { isOutdated }: RecoveryOptions,
): Promise<Evidence> {
  const found = { files, lacksExport: isMissingExport(error) }
  const [byApp, byFile] = await Promise.all([
    isOutdated && askApp(isOutdated, DEADLINE),
    readReleaseFile(order),
  ])
  const mayBeStale = !byApp && byFile?.kind === 'same' && files.some(mayBeGone)
  const { page, release } =
    byFile && !mayBeStale
      ? { page: undefined, release: byFile }
      : await lookAtPage(order, pageAt(globalThis.location?.href), [])
  return { ...found, page, release: byApp ? { ...byApp, entries: release.entries } : release }
}

/** With `isUnproved`, the site is well, but there is no telling whether the page's address would load. */
export type LastCheck = { verdict: Verdict; isUnproved?: boolean }

/** The last check before a reload: the verdict with a look at `address` that came after `order`. */
export async function judgeWithPage(evidence: Evidence, order: number, address?: string): Promise<LastCheck> {
  const { release } = evidence
  const { page } = await lookAtPage(order, pageAt(address), release.kind === 'other' ? release.entries : [])
  return { verdict: verdictOn({ ...evidence, page }), isUnproved: 'isUnproved' in page && page.isUnproved }
}
