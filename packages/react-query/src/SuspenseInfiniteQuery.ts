import type { ReactNode } from 'react'
import {
  useSuspenseInfiniteQuery,
  type DefaultError,
  type InfiniteData,
  type QueryKey,
  type UseSuspenseInfiniteQueryResult,
} from '@tanstack/react-query'

/** The options are the hook's own, since their named type has had other parameters within version 5. */
export type SuspenseInfiniteQueryProps<
  Page = unknown,
  Failure = DefaultError,
  Data = InfiniteData<Page>,
  Key extends QueryKey = QueryKey,
  PageParam = unknown,
> = Parameters<typeof useSuspenseInfiniteQuery<Page, Failure, Data, Key, PageParam>>[0] & {
  children: (query: UseSuspenseInfiniteQueryResult<Data, Failure>) => ReactNode
}

/** `useSuspenseInfiniteQuery` as a component: its options are props, and its result goes to the child. */
export function SuspenseInfiniteQuery<
  Page,
  Failure = DefaultError,
  Data = InfiniteData<Page>,
  Key extends QueryKey = QueryKey,
  PageParam = unknown,
>({ children, ...options }: SuspenseInfiniteQueryProps<Page, Failure, Data, Key, PageParam>): ReactNode {
  return children(useSuspenseInfiniteQuery(options))
}
