'use client'

export { lazyRoute } from './lazyRoute'
export { RouteError } from './RouteError'
export type { LazyRoute, LazyRouteModule } from './types'
