import type { ComponentType } from 'react'
import {
  useRevalidator,
  useRouteError,
  type ActionFunction,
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

export function lazyRoute(importRoute: () => Promise<RouteModule>): RouteObject {
  const load = retryImport(importRoute, reloadOnChunkError())

  // The router keeps a rejected `lazy` for good, but runs a failed loader again.
  let route: RouteModule
  return {
    loader: async (args) => (route = await load()).loader?.(args) ?? null,
    action: async (args) => (await load()).action?.(args) ?? null,
    Component: () => <route.Component />,
    ErrorBoundary: RouteError,
  }
}
