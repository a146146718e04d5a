import * as React from 'react'
import { noop } from '../internal/noop'
import type { KeptFailure, SlotReaders } from '../slot/readers'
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

/** There, `use` warns unless each `act` is awaited, which Testing Library's `render` is not. */
const isUnderTest = () => Reflect.get(globalThis, 'IS_REACT_ACT_ENVIRONMENT') !== undefined

/** React takes a thenable with this status at its word. */
const NO_WAIT = { then: noop, status: 'fulfilled' } as unknown as Promise<void>

/**
 * A slot's first wait is one with `use`, where React has that, and React wants the same call in each later render.
 * After a thrown promise React 19 renders the parents again, so a `lazy` that one of them makes would never finish.
 * And of many rows that have thrown, it renders all again at each answer.
 */
export function resumeHere(slot: SlotReaders | undefined, wait?: Promise<void>): void {
  if (process.env.NODE_ENV !== 'production' && isUnderTest()) return
  if (slot) slot.firstWait ??= wait
  Reflect.get(React, 'use')?.(slot?.firstWait ?? NO_WAIT)
}

/** Throws a failure, or suspends on a promise. A reader that gives its `slot` calls `resumeHere` once that is filled. */
export function suspendOn(
  wait: Promise<void> | KeptFailure,
  place: SuspensePlace | null,
  slot?: SlotReaders,
): never {
  if ('error' in wait) return wait.throwFrom(place)
  const chain = chainOf(place)
  wait.then(chain.find(({ wake }) => wake)?.wake)
  const hasty = chain.find(({ retriesAtOnce }) => retriesAtOnce)
  if (hasty) {
    hasty.retriesAtOnce = false
    throw { then: (retry: () => void) => retry() }
  }
  resumeHere(slot, wait)
  throw wait
}
