import type { ReloadStorage } from '../tab/storage'
import { reloadCount } from './reloadCount'
import type { Verdict } from './verdict'

/** Reloads in a row for the whole tab, so that servers on different releases cannot make a loop. */
const TAB_CAP = 4

export interface Allowance {
  /** The reloads that the subject has had. */
  spent: number
  isLeft: boolean
  /** Tells whether the count was stored. `isNew` is false for a reload that is shared, and so counted for the tab. */
  spend(reloadAt: number, isNew: boolean): boolean
}

/** The reloads left for a verdict: a new release has its own, and so has a file. Failing both, the loader has. */
export function allowanceFor(
  { kind, file }: Verdict,
  loaderText: string,
  startedAt: number,
  allowed: number,
  storage?: ReloadStorage,
): Allowance {
  const isRelease = kind === 'new-release'
  const subject = isRelease ? `release ${file ?? ''}` : file
  const own = reloadCount(storage, subject ?? loaderText)
  const tab = reloadCount(storage, 'tab')
  // An older Belay, in the page before this one, counted every reload by the loader.
  const spent = Math.max(
    own.read(startedAt),
    isRelease ? 0 : reloadCount(storage, loaderText).read(startedAt),
  )
  const spentByTab = tab.read(startedAt)
  return {
    spent,
    isLeft: spent < allowed && spentByTab < Math.max(TAB_CAP, allowed),
    spend: (reloadAt, isNew) =>
      own.write(spent + 1, reloadAt) && (!subject || !isNew || tab.write(spentByTab + 1, reloadAt)),
  }
}
