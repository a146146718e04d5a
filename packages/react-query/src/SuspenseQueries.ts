import type { ReactNode } from 'react'
import {
  useSuspenseQueries,
  type SuspenseQueriesOptions,
  type SuspenseQueriesResults,
} from '@tanstack/react-query'

export interface SuspenseQueriesProps<Queries extends unknown[], Combined = SuspenseQueriesResults<Queries>> {
  queries: readonly [...SuspenseQueriesOptions<Queries>]
  combine?: (results: SuspenseQueriesResults<Queries>) => Combined
  children: (results: Combined) => ReactNode
}

/** `useSuspenseQueries` as a component: its options are props, and its result goes to the child. */
export function SuspenseQueries<Queries extends unknown[], Combined = SuspenseQueriesResults<Queries>>({
  children,
  ...options
}: SuspenseQueriesProps<Queries, Combined>): ReactNode {
  return children(useSuspenseQueries<Queries, Combined>(options))
}
