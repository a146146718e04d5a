import type { ReactNode } from 'react'
import {
  useSuspenseInfiniteQuery,
  type DefaultError,
  type InfiniteData,
  type QueryKey,
  type UseSuspenseInfiniteQueryResult,
} from '@tanstack/react-query'

/** The options are taken from the hook's signature, because TanStack has changed the parameters of their own type within version 5. */
type HookOptions<Page, Failure, Key extends QueryKey, PageParam> = Parameters<
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- no other type for the data fits each overload
  typeof useSuspenseInfiniteQuery<Page, Failure, any, Key, PageParam>
>[0]

export type SuspenseInfiniteQueryProps<
  Page = unknown,
  Failure = DefaultError,
  Data = InfiniteData<Page>,
  Key extends QueryKey = QueryKey,
  PageParam = unknown,
> = HookOptions<Page, Failure, Key, PageParam> & {
  select?: (data: InfiniteData<Page, PageParam>) => Data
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
