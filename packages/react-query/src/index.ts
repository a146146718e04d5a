'use client'

export { QueryErrorReset, type QueryErrorResetProps } from './QueryErrorReset'
export { SuspenseInfiniteQuery, type SuspenseInfiniteQueryProps } from './SuspenseInfiniteQuery'
export { SuspenseQueries, type SuspenseQueriesProps } from './SuspenseQueries'
export { SuspenseQuery, type SuspenseQueryProps } from './SuspenseQuery'
