import { isStylesheet, type FileAnswer } from '../chunks/failedFiles'
import type { FileState } from '../chunks/request'
import type { LivePage } from '../release/livePage'
import type { LiveRelease } from '../release/liveRelease'
import type { Verdict } from '../reload/options'

/** What is known about a failed load. */
export interface Evidence {
  release: LiveRelease
  /** What the page's own address returns. It is missing until that has been asked for. */
  page?: { kind: LivePage['kind']; doScriptsLoad: boolean }
  /** The files that failed, as the host has them now. */
  files: FileAnswer[]
  /** A file arrived, and asked another for an export that it lacks. */
  lacksExport: boolean
}

/** The rows of "The verdict" in `docs/reloading.md`, from the first that applies. */
export function verdictOn({ release, page, files, lacksExport }: Evidence): Verdict {
  const isNewRelease = release.kind === 'other'
  if (page?.kind === 'redirected') return { kind: 'redirected' }
  if (page) {
    // The app's own word on a release counts for more than Belay's guess that a page is not the app.
    const isApp = page.kind === 'app' || (page.kind === 'foreign' && isNewRelease && release.source === 'app')
    if (!isApp || !page.doScriptsLoad) return { kind: 'down' }
  }
  if (isNewRelease) return { kind: 'new-release', file: release.entries[0] }

  const fileThatIs = (wanted: FileState) => files.find(({ state }) => state === wanted)?.url
  const [down, gone] = [fileThatIs('down'), fileThatIs('gone')]
  const blocked = fileThatIs('blocked') ?? fileThatIs('refused')
  if (down) return { kind: 'down', file: down }
  if (blocked) return { kind: release.kind === 'unknown' ? 'down' : 'blocked', file: blocked }
  if (lacksExport) return { kind: 'gone' }
  if (gone || !files.length) return { kind: 'gone', file: gone }
  // No browser remembers a failed stylesheet, so something that it needs is blocked.
  const script = files.find(({ url }) => !isStylesheet(url))?.url
  return script ? { kind: 'stuck', file: script } : { kind: 'blocked', file: fileThatIs('there') }
}

export const reloadHelps = ({ kind }: Verdict): boolean => kind !== 'blocked' && kind !== 'down'
