'use client'

export { lazyRoute } from './lazyRoute'
export type { LazyRoute, LazyRouteModule } from './types'
