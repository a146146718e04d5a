import type { ReactNode } from 'react'
import {
  useSuspenseQuery,
  type DefaultError,
  type QueryKey,
  type UseSuspenseQueryOptions,
  type UseSuspenseQueryResult,
} from '@tanstack/react-query'

export type SuspenseQueryProps<
  Fetched = unknown,
  Failure = DefaultError,
  Data = Fetched,
  Key extends QueryKey = QueryKey,
> = UseSuspenseQueryOptions<Fetched, Failure, Data, Key> & {
  children: (query: UseSuspenseQueryResult<Data, Failure>) => ReactNode
}

/** `useSuspenseQuery` as a component: its options are props, and its result goes to the child. */
export function SuspenseQuery<
  Fetched = unknown,
  Failure = DefaultError,
  Data = Fetched,
  Key extends QueryKey = QueryKey,
>({ children, ...options }: SuspenseQueryProps<Fetched, Failure, Data, Key>): ReactNode {
  return children(useSuspenseQuery(options))
}
