import type { ComponentType } from 'react'
import type { ActionFunction, LoaderFunction, ShouldRevalidateFunction } from 'react-router'
import type { retryImport } from '@belay/react'

/** A route's module. Anything else that the router's own `lazy` accepts works too. */
export interface LazyRouteModule {
  Component?: ComponentType | null
  /** The component, if there is no `Component`. */
  default?: ComponentType
  loader?: LoaderFunction
  action?: ActionFunction
  ErrorBoundary?: ComponentType | null
  shouldRevalidate?: ShouldRevalidateFunction
  handle?: unknown
}

/** Route fields that work before their module has arrived. They load it through the loader or the action. */
export interface StandIns {
  Component: ComponentType
  ErrorBoundary: ComponentType
  loader: LoaderFunction
  action: ActionFunction
  shouldRevalidate: ShouldRevalidateFunction
}

/** Spread it into a route, which gives the route its `lazy`. It is also a target for `usePrefetch`. */
export interface LazyRoute {
  /** The types of React Router before 7.5 want one field that is not optional. */
  lazy: () => Promise<Omit<LazyRouteModule, 'default'> & { handle: unknown }>
  prefetch: ReturnType<typeof retryImport>['prefetch']
}
