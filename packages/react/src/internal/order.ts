let count = 0

/** A number that tells which of two things began first. Two readings of a clock may be equal, and a test may set it back. */
export const nextInOrder = (): number => ++count

/** When something began, by the clock and by that count. */
export const startingNow = () => ({ startedAt: Date.now(), order: nextInOrder() })
