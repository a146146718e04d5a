import * as React from 'react'
import { noop } from '../internal/noop'
import type { Slot } from '../slot/slot'
import { chainOf, type Place } from '../slot/place'

/** What some scopes add for the readers below them. */
export interface SuspensePlace extends Place {
  context: SuspensePlace | null
  /** Tells a Belay `Suspense` that a load has ended, so that it need not sit out React's hold. */
  wake?: () => void
  /**
   * For an update that suspends straight after a commit. If that commit suspended another boundary, React 19.3
   * retries the two in turn, without pause, until one has loaded. A retry that is due at once makes it take both
   * together, and rest. This can go when React stops doing so.
   */
  retriesAtOnce?: boolean
}

/** In a test, `use` warns unless each `act` is awaited, which Testing Library's `render` is not. */
const isUnderTest = () => Reflect.get(globalThis, 'IS_REACT_ACT_ENVIRONMENT') !== undefined

/**
 * Readers wait with `use`, where React has that. After a thrown promise React 19 renders the parents again, and of
 * many rows that have thrown, it renders all again at each answer.
 */
function passToUse(promise: Promise<void>) {
  if (process.env.NODE_ENV === 'production' || !isUnderTest()) Reflect.get(React, 'use')?.(promise)
}

const NO_WAIT = { then: noop } as Promise<void>

/** For a reader that has its value. React wants the same call as when it waited, and takes this status at its word. */
export const resumeHere = (slot: Slot | undefined): void =>
  passToUse(Object.assign(slot?.promiseForUse ?? NO_WAIT, { status: 'fulfilled' }))

/** Suspends until the slot's load has ended. */
export function suspendOn(wait: Promise<void>, place: SuspensePlace | null, slot: Slot): never {
  const chain = chainOf(place)
  wait.then(chain.find(({ wake }) => wake)?.wake)
  const hasty = chain.find(({ retriesAtOnce }) => retriesAtOnce)
  if (hasty) {
    hasty.retriesAtOnce = false
    throw { then: (retry: () => void) => retry() }
  }
  passToUse(slot.promiseForUse!)
  throw wait
}
