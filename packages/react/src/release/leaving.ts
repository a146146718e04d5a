import { listen } from '../internal/environment'

/** A download, a 204 and a user who stays all begin like leaving, and nothing says that they have ended. */
const LONGEST_NAVIGATION = 20_000

let leftAt = -Infinity
let isOwnDoing = false

function note() {
  if (!isOwnDoing) leftAt = performance.now()
  isOwnDoing = false
}

export const watchLeaving = (): unknown => listen('beforeunload', note)

/** Whether the user is on the way to another document. A reload would cancel that. */
export const isLeaving = (): boolean => performance.now() - leftAt < LONGEST_NAVIGATION

export function reloadPage(): void {
  isOwnDoing = true
  location.reload()
}
