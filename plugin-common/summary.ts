/** What both plugins say at the end of a build. */

export const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`

export interface Counts {
  retried: number
  /** Those of them that `recover` reloads for. */
  surviving: number
  /** The app also has loads that reload by its own options. */
  hasOwnReloading: boolean
}

export function summarize({ retried, surviving, hasOwnReloading }: Counts): string {
  const first = `${count(retried, 'import')} ${retried === 1 ? 'is' : 'are'} retried`
  const second = `${surviving} of them also ${surviving === 1 ? 'survives' : 'survive'} a deploy`
  return `${first}; ${second}${hasOwnReloading ? ', besides those under your own reloadOnChunkError or lazyRoute' : ''}.`
}

/** Follows the summary on its line. */
export const GUARD_ADVICE = ' The build has no HTML, so add the guard of @belay/react/entry-guard to yours.'

export const OWN_RELOADING = /\b(reloadOnChunkError|lazyRoute)\b/

export const NOTHING_TO_RECOVER =
  "recover found nothing to act on. Load your app's parts with React's lazy, outside node_modules, or leave recover out."
