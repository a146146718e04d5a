import { getTab } from './tab'

/** An app's tests delete the tab between them, while this copy of Belay still has numbers from before. */
let last = 0

/** A number that tells which of two things came first. Two readings of a clock may be equal, and a test may set it back. */
export function nextInOrder(): number {
  const tab = getTab()
  return (tab.order = last = Math.max(tab.order ?? 0, last) + 1)
}

/** When something began, by the clock and by that order. */
export interface Start {
  startedAt: number
  order: number
}

export const startingNow = (): Start => ({ startedAt: Date.now(), order: nextInOrder() })
