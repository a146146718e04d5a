/** Whether another release is live, by the app's own check or by the live HTML. The third source is the release file. */
import { within } from '../internal/timers'
import type { LivePage } from './livePage'

export interface LiveRelease {
  /** `unknown` means that the source was asked and is down. */
  kind: 'same' | 'other' | 'unknown'
  source: 'app' | 'file' | 'page'
  /** The URLs of the live release's entries, if the source names them. One that this tab lacks comes first. */
  entries: string[]
}

export type IsOutdated = () => boolean | Promise<boolean>

/** `deadline` is how long `isOutdated` may take, in milliseconds. */
export async function askApp(isOutdated: IsOutdated, deadline: number): Promise<LiveRelease> {
  const answer = await within(deadline, Promise.resolve().then(isOutdated))
  return { source: 'app', kind: answer ? 'other' : 'same', entries: [] }
}

export function compareScripts(page: LivePage): LiveRelease {
  if (page.kind !== 'app') return { source: 'page', kind: 'unknown', entries: [] }
  return { source: 'page', kind: page.newScripts.length ? 'other' : 'same', entries: page.newScripts }
}
