// What the manual shows of the router and of TanStack Query. It is compiled, and not run.
import { createBrowserRouter, Link } from 'react-router'
import { infiniteQueryOptions, queryOptions } from '@tanstack/react-query'
import { usePrefetch } from '@belay/react'
import { SuspenseInfiniteQuery, SuspenseQueries, SuspenseQuery } from '@belay/react-query'
import { lazyRoute } from '@belay/react-router'

const settings = lazyRoute(async () => ({ default: () => <p>Settings</p>, loader: () => 1 }))
export const createRouter = () => createBrowserRouter([{ path: 'settings', ...settings }])
export const SettingsLink = () => <Link to="/settings" ref={usePrefetch(settings)} />

const word = queryOptions({ queryKey: ['word'], queryFn: async () => 'word' })
const pages = infiniteQueryOptions({
  queryKey: ['pages'],
  queryFn: async ({ pageParam }) => ({ next: pageParam + 1 }),
  initialPageParam: 0,
  getNextPageParam: ({ next }) => next,
})
export const Queries = () => (
  <>
    <SuspenseQuery {...word}>{({ data }) => data.toUpperCase()}</SuspenseQuery>
    <SuspenseQueries queries={[word]}>{([{ data }]) => data.toUpperCase()}</SuspenseQueries>
    <SuspenseInfiniteQuery {...pages}>
      {({ data }) => data.pages.map(({ next }) => next.toFixed())}
    </SuspenseInfiniteQuery>
  </>
)
