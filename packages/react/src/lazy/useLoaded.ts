import { createElement, Fragment, lazy, useContext, type ReactElement, type ReactNode } from 'react'
import { ScopeContext } from '../boundary/ScopeContext'
import { isServer } from '../internal/environment'
import { useIsServerRender } from '../internal/hydration'
import { noop } from '../internal/noop'
import { withRef, type AnyComponent } from '../internal/wrap'
import { waitFor } from '../slot/waiting'
import { suspendOn } from '../suspense/suspend'
import type { ComponentLoader } from './factory'
import { loadInHydration, noteReader } from './keepServerHtml'

/** The server resumes at the very element that suspended, so a failure lives in that request alone. */
function forThisRequest(loading: Promise<AnyComponent>) {
  const module = loading.then((Component) => ({ default: Component }))
  // An aborted request never comes back for it.
  module.catch(noop)
  return lazy(() => module)
}

/** Renders a loader's component: at once if it is there, and otherwise after suspending. */
export function useLoaded(loader: ComponentLoader, props: object, ref: unknown): ReactElement {
  const { slot, demand, site } = loader
  const place = useContext(ScopeContext)
  const isHydrating = useIsServerRender()
  const { state } = slot
  if (state.status !== 'success' && !isServer()) {
    const outcome = waitFor(slot, place, isHydrating ? () => loadInHydration(loader, place) : demand)
    noteReader(slot, place, isHydrating)
    suspendOn(outcome, place)
  }
  const Component = state.status === 'success' ? state.value : forThisRequest(demand())
  // Only a server has a head. Its place is kept in the browser too, or `useId` would differ.
  return createElement(Fragment, null, site.head as ReactNode, withRef(Component, props, ref))
}
