import { createElement, useContext, useLayoutEffect, useRef, type ReactElement } from 'react'
import { isServer } from '../internal/environment'
import { useIsClient } from '../internal/hydration'
import { withRef } from '../internal/wrap'
import type { KeptFailure } from '../loading/failures'
import { waitFor } from '../loading/waiting'
import { suspendOn, WakeContext } from '../suspense/suspend'
import type { ComponentLoader } from './factory'

function markThrown(failure: KeptFailure) {
  if (failure.status === 'unseen') failure.status = 'shown'
  return failure.error
}

/**
 * Throws a failure from its commit. An error thrown in a render may never be shown, but one thrown here always
 * is, so the load can start afresh whatever kind of boundary is above.
 */
function Thrower({ failure }: { failure: KeptFailure }) {
  const hasThrown = useRef(false)
  // The server runs no effects, and in hydration a placeholder would not match its HTML.
  if (!useIsClient()) throw isServer() ? markThrown(failure) : failure.error

  useLayoutEffect(() => {
    // StrictMode runs the effect twice.
    if (hasThrown.current) return
    hasThrown.current = true
    throw markThrown(failure)
  }, [failure])
  return null
}

/** Renders a loader's component: at once if it is there, and otherwise after suspending. */
export function useLoaded({ slot, demand }: ComponentLoader, props: object, ref: unknown): ReactElement {
  const wake = useContext(WakeContext)
  if (slot.state.status === 'success') return withRef(slot.state.value, props, ref)
  return createElement(Thrower, { failure: suspendOn(waitFor(slot, demand), wake) })
}
