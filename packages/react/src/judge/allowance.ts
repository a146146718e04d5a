import type { ReloadOptions, Verdict } from '../reload/options'
import { reloadCount } from './reloadCount'
import type { Subject } from './holds'

/** Reloads in a row for the whole tab, so that servers on different releases cannot make a loop. */
const TAB_CAP = 4

/** The reloads left for a verdict: a new release has its own, and so has a file. Failing both, the loader has. */
export function allowanceFor({ load, startedAt }: Subject, verdict: Verdict, options: ReloadOptions) {
  const { retry = 1, storage } = options
  const loaderText = `${load ?? ''}`
  const allowed = retry === true ? Infinity : Number(retry)
  const isRelease = verdict.kind === 'new-release'
  const subject = isRelease ? `release ${verdict.file ?? ''}` : verdict.file
  const own = reloadCount(storage, subject ?? loaderText)
  const tab = reloadCount(storage, 'tab')
  // If a reload for a release has led to this page and it still seems outdated, the news of that release is stale. So
  // that count lasts as long as the page.
  const ownSince = isRelease && verdict.file ? performance.timeOrigin : startedAt
  const spent = own.read(ownSince)
  const spentByTab = tab.read(startedAt)
  return {
    spent,
    isLeft: spent < allowed && spentByTab < Math.max(TAB_CAP, allowed),
    /** Tells whether the count was stored. `isNew` is false for a shared reload, which the tab has counted. */
    spend: (isNew: boolean) => own.write(spent + 1) && (!subject || !isNew || tab.write(spentByTab + 1)),
    /** Takes back a reload that was counted and then not made. */
    refund: () => own.write(spent) && (!subject || tab.write(spentByTab)),
  }
}
