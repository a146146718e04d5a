import type { ReactNode } from 'react'
import {
  useSuspenseInfiniteQuery,
  type DefaultError,
  type InfiniteData,
  type QueryKey,
  type UseSuspenseInfiniteQueryOptions,
  type UseSuspenseInfiniteQueryResult,
} from '@tanstack/react-query'

export type SuspenseInfiniteQueryProps<
  Page = unknown,
  Failure = DefaultError,
  Data = InfiniteData<Page>,
  Key extends QueryKey = QueryKey,
  PageParam = unknown,
> = UseSuspenseInfiniteQueryOptions<Page, Failure, Data, Key, PageParam> & {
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
