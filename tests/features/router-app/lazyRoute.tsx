import type { ComponentType } from 'react'
import {
  useRevalidator,
  useRouteError,
  type ActionFunction,
  type DataRouter,
  type LoaderFunction,
  type RouteObject,
} from 'react-router'
import { ErrorFallback, reloadOnChunkError, retryImport } from '@belay/react'

interface RouteModule {
  Component: ComponentType
  loader?: LoaderFunction
  action?: ActionFunction
}

function RouteError() {
  return <ErrorFallback error={useRouteError()} reset={useRevalidator().revalidate} />
}

export function lazyRoute(importRoute: () => Promise<RouteModule>, getRouter: () => DataRouter): RouteObject {
  // The router changes the address only after loading, so a reload would land on the page being left.
  function shouldReload() {
    const { state, createHref } = getRouter()
    const wanted = state.navigation.location && createHref(state.navigation.location)
    if (wanted && new URL(wanted, location.href).href !== location.href) history.pushState(null, '', wanted)
    return true
  }
  const load = retryImport(importRoute, reloadOnChunkError({ shouldReload }))

  // The router keeps a rejected `lazy` for good, but runs a failed loader again.
  let route: RouteModule
  return {
    loader: async (args) => (route = await load()).loader?.(args) ?? null,
    action: async (args) => (await load()).action?.(args) ?? null,
    Component: () => <route.Component />,
    ErrorBoundary: RouteError,
  }
}
