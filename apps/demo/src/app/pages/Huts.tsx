import type { ReactNode } from 'react'
import {
  infiniteQueryOptions,
  QueryClient,
  QueryClientProvider,
  queryOptions,
  useQueryErrorResetBoundary,
  type UseSuspenseInfiniteQueryResult,
} from '@tanstack/react-query'
import { QueryErrorReset, SuspenseInfiniteQuery, SuspenseQueries, SuspenseQuery } from '@belay/react-query'
import type { Hut, Season } from '../../../protocol'
import { markLoaded } from '../../lab/loadedPages'
import { getJson } from '../data'
import { Boundary as AppBoundary } from '../kit'

markLoaded('Huts')

const client = new QueryClient({ defaultOptions: { queries: { retry: false, refetchOnWindowFocus: false } } })

const season = queryOptions({ queryKey: ['season'], queryFn: () => getJson<Season>('/api/season') })
const hutsFrom = (from: number) =>
  queryOptions({ queryKey: ['huts', from], queryFn: () => getJson<Hut[]>(`/api/huts?from=${from}`) })
const huts = infiniteQueryOptions({
  queryKey: ['hut pages'],
  queryFn: ({ pageParam }) => getJson<Hut[]>(`/api/huts?from=${pageParam}`),
  initialPageParam: 0,
  getNextPageParam: (_, pages) => (pages.length < 3 ? pages.length * 3 : null),
})

const row = ({ name, beds }: Hut) => (
  <li key={name}>
    {name} <b>{beds} beds free</b>
  </li>
)

/** A hand-written boundary has to tell the queries of its reset. Belay's needs no `onReset`, and ignores it. */
function Boundary({ children }: { children: ReactNode }) {
  return <AppBoundary onReset={useQueryErrorResetBoundary().reset}>{children}</AppBoundary>
}

// #region Huts: TanStack Query, with retry buttons that need no wiring
const board = (
  <QueryErrorReset>
    <Boundary>
      <SuspenseQuery {...season}>
        {({ data }) => (
          <p>
            Staffed from {data.opens} to {data.closes}.
          </p>
        )}
      </SuspenseQuery>
      <SuspenseQueries queries={[0, 3, 6].map(hutsFrom)}>
        {(results) => (
          <p>
            {results.flatMap(({ data }) => data).filter(({ beds }) => beds > 5).length} huts have room for a
            group.
          </p>
        )}
      </SuspenseQueries>
    </Boundary>
    <Boundary>
      <SuspenseInfiniteQuery {...huts}>
        {({ data, ...query }) => (
          <>
            <ul className="rows">{data.pages.flat().map(row)}</ul>
            <MoreHuts {...query} />
          </>
        )}
      </SuspenseInfiniteQuery>
    </Boundary>
  </QueryErrorReset>
)
// #endregion

type MoreProps = Pick<
  UseSuspenseInfiniteQueryResult,
  'hasNextPage' | 'isFetchingNextPage' | 'isFetchNextPageError'
> & {
  fetchNextPage(): unknown
}

// #region Huts: A next page that fails reaches no boundary, so its button tells of it
function MoreHuts({ hasNextPage, isFetchingNextPage, isFetchNextPageError, fetchNextPage }: MoreProps) {
  const canFetch = hasNextPage && !isFetchingNextPage
  const hasFailed = canFetch && isFetchNextPageError
  function label() {
    if (isFetchingNextPage) return 'Loading more huts…'
    if (!hasNextPage) return 'No more huts'
    return hasFailed ? 'Try again' : 'More huts'
  }
  // One button has all the states. If it went away, the focus would go with it.
  return (
    <div className="row">
      <button aria-disabled={!canFetch} onClick={canFetch ? () => fetchNextPage() : undefined}>
        {label()}
      </button>
      {hasFailed && <span role="alert">The next huts did not load.</span>}
    </div>
  )
}
// #endregion

export default function Huts() {
  return (
    <QueryClientProvider client={client}>
      <h3>Beds tonight</h3>
      {board}
    </QueryClientProvider>
  )
}
