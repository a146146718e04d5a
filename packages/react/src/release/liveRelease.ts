/** What the app's own check and the live HTML say of the release. The third source is the release file. */
import { within } from '../internal/timers'
import type { LivePage } from './livePage'
import type { IsOutdated, LiveRelease } from './source'

/** `deadline` is how long `isOutdated` may take, in milliseconds. */
export async function askApp(isOutdated: IsOutdated, deadline: number): Promise<LiveRelease> {
  const answer = await within(deadline, Promise.resolve().then(isOutdated))
  return { source: 'app', kind: answer ? 'other' : 'same', entries: [] }
}

export function compareScripts(page: LivePage): LiveRelease {
  if (page.kind !== 'app') return { source: 'page', kind: 'unknown', entries: [] }
  return { source: 'page', kind: page.newScripts.length ? 'other' : 'same', entries: page.newScripts }
}
