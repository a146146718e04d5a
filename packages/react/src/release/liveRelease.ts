/** The three sources that can say which release is live, in their order. */
import { within } from '../internal/timers'
import type { LivePage } from './livePage'
import { askReleaseFile } from './releaseFile'
import type { IsOutdated, LiveRelease } from './source'

async function askApp(isOutdated: IsOutdated, deadline: number): Promise<LiveRelease> {
  const answer = await within(deadline, Promise.resolve().then(isOutdated))
  return { source: 'app', kind: answer ? 'other' : 'same', entries: [] }
}

function compareScripts(page: LivePage): LiveRelease {
  if (page.kind !== 'app') return { source: 'page', kind: 'unknown', entries: [] }
  return { source: 'page', kind: page.newScripts.length ? 'other' : 'same', entries: page.newScripts }
}

export interface Sources {
  isOutdated?: IsOutdated
  /** How long `isOutdated` may take, in milliseconds. */
  deadline: number
  lookAtPage(): Promise<LivePage>
}

export async function findLiveRelease({ isOutdated, deadline, lookAtPage }: Sources): Promise<LiveRelease> {
  if (isOutdated) return askApp(isOutdated, deadline)
  return (await askReleaseFile()) ?? compareScripts(await lookAtPage())
}
