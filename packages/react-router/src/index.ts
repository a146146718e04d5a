'use client'

export { lazyRoute, type LazyRoute, type LazyRouteModule } from './lazyRoute'
