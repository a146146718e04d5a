import { lazy, useContext, type ReactElement } from 'react'
import { ScopeContext } from '../boundary/ScopeContext'
import { isServer } from '../internal/environment'
import { withRef } from '../internal/wrap'
import { waitFor } from '../slot/waiting'
import { suspendOn } from '../suspense/suspend'
import type { ComponentLoader } from './factory'

/** Renders a loader's component: at once if it is there, and otherwise after suspending. */
export function useLoaded({ slot, demand }: ComponentLoader, props: object, ref: unknown): ReactElement {
  const place = useContext(ScopeContext)
  if (slot.state.status === 'success') return withRef(slot.state.value, props, ref)
  if (!isServer()) suspendOn(waitFor(slot, place, demand), place)

  // The server resumes at the very element that suspended, so a failure lives in that request alone.
  const ForThisRequest = lazy(async () => ({ default: await demand() }))
  return withRef(ForThisRequest, props, ref)
}
