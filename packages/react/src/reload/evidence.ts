/** Makes the requests that a verdict rests on. */
import { ANY_PAGE, lookAtLivePage, type LivePage } from '../release/livePage'
import { findLiveRelease } from '../release/liveRelease'
import { allLoad, DEADLINE, probeFile } from '../release/probe'
import { askReleaseFile } from '../release/releaseFile'
import type { IsOutdated } from '../release/source'
import { isMissingExport, loadedScripts } from './missingExport'
import type { Evidence } from './verdict'

let looking: Promise<LivePage> | undefined

/** Failures at the same time share one look. */
async function sharedLook(entries?: string[]) {
  // React Native has no page to look at, and Jest's jsdom has no `fetch`.
  if (!globalThis.location || typeof fetch !== 'function') return ANY_PAGE
  return (looking ??= lookAtLivePage('manual', entries).finally(() => (looking = undefined)))
}

/** One script is enough to show that the asset host is up. New ones may not have been uploaded yet. */
const scriptsToCheck = (page: LivePage) =>
  page.kind !== 'app' ? [] : page.newScripts.length ? page.newScripts : page.scripts.slice(0, 1)

async function withPage(evidence: Evidence, page: LivePage): Promise<Evidence> {
  const { release } = evidence
  const entries = release.entries.length || page.kind !== 'app' ? release.entries : page.newScripts
  return {
    ...evidence,
    release: { ...release, entries },
    page: { kind: page.kind, doScriptsLoad: await allLoad(scriptsToCheck(page)) },
  }
}

/** Asks the host for the files that a load has failed on. */
export const probeFiles = (error: unknown, failed: string[]): Promise<Evidence['files']> =>
  Promise.all(
    (isMissingExport(error) ? loadedScripts() : failed).map(async (url) => ({
      url,
      state: await probeFile(url),
    })),
  )

/** With a release file, it leaves the page's address for the last check. */
export async function gatherEvidence(
  error: unknown,
  files: Evidence['files'] | Promise<Evidence['files']>,
  isOutdated?: IsOutdated,
): Promise<Evidence> {
  let page: LivePage | undefined
  const lookAtPage = async () => (page = await sharedLook())
  const release = await findLiveRelease({ isOutdated, deadline: DEADLINE, lookAtPage })
  if (release.source === 'app' && !(await askReleaseFile())) await lookAtPage()
  const evidence = { release, files: await files, lacksExport: isMissingExport(error) }
  return page ? withPage(evidence, page) : evidence
}

/** Adds what the page's address returns, which is the last check before a reload. */
export const addPage = async (evidence: Evidence): Promise<Evidence> =>
  evidence.page ? evidence : withPage(evidence, await sharedLook(evidence.release.entries))
