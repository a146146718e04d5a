import { createElement, forwardRef, Fragment, lazy, useContext, type ReactNode } from 'react'
import { ScopeContext } from '../boundary/ScopeContext'
import { isServer } from '../internal/environment'
import { useIsServerRender } from '../internal/hydration'
import { noop } from '../internal/noop'
import { withRef, type AnyComponent } from '../internal/wrap'
import { waitFor } from '../slot/waiting'
import { resumeHere, suspendOn } from '../suspense/suspend'
import { stayPendingForCrawler } from './crawlers'
import type { ComponentLoader, ToComponent } from './factory'

/** The server resumes at the very element that suspended, so a failure lives in that request alone. */
function forThisRequest(loading: Promise<AnyComponent>) {
  const module = loading.then((Component) => ({ default: Component }))
  // An aborted request never comes back for it.
  module.catch(noop)
  return lazy(() => module)
}

/** Renders a loader's component: at once if it is there, and otherwise after suspending. */
function useLoaded({ slot, demand }: ComponentLoader, props: object, ref: unknown) {
  const place = useContext(ScopeContext)
  const load = useIsServerRender() ? () => demand('hydration').catch(stayPendingForCrawler) : demand
  const isEmpty = slot.state.status !== 'success'
  const onServer = isEmpty && isServer() && forThisRequest(demand())
  const wait = isEmpty && !onServer && waitFor(slot, place, load)
  // The loader may have answered at once.
  const Loaded = slot.state.status === 'success' ? slot.state.value : onServer
  if (!Loaded && wait) suspendOn(wait, place, slot)
  resumeHere(slot)
  return withRef(Loaded as AnyComponent, props, ref)
}

/** Only a server has a head. Its place is kept in the browser too, or `useId` would differ. */
export const lazyComponent: ToComponent = (loaderFor) =>
  forwardRef(function Lazy(props, ref) {
    const loader = loaderFor(props)
    const element = useLoaded(loader, props, ref)
    return createElement(Fragment, null, loader.latest()?.head as ReactNode, element)
  })

/** With no place for a head, it gives the ids that `React.lazy` does. */
export const bareComponent: ToComponent = (loaderFor) =>
  forwardRef(function Lazy(props, ref) {
    return useLoaded(loaderFor(props), props, ref)
  })
