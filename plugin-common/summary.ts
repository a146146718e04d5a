/** What both plugins say at the end of a build. */

export interface Counts {
  retried: number
  /** Those of them that `recover` reloads for. */
  surviving: number
  /** The app also has loads that reload by its own options. */
  hasOwnReloading: boolean
}

export function summarize({ retried, surviving, hasOwnReloading }: Counts): string {
  const first = `${retried} ${retried === 1 ? 'import is' : 'imports are'} retried`
  const second = `${surviving} of them also ${surviving === 1 ? 'survives' : 'survive'} a deploy`
  return `${first}; ${second}${hasOwnReloading ? ', besides those under your own reloadOnChunkError or lazyRoute' : ''}.`
}

/** Follows the summary on its line. */
export const GUARD_ADVICE = ' The build has no HTML, so add the guard of @belay/react/entry-guard to yours.'

export const OWN_RELOADING = /\b(reloadOnChunkError|lazyRoute)\b/

export const NOTHING_TO_RECOVER =
  "recover found nothing to act on. Load your app's parts with React's lazy, outside node_modules, or leave recover out."
