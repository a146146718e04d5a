import { infiniteQueryOptions, queryOptions } from '@tanstack/react-query'
import { expectTypeOf, test } from 'vitest'
import { SuspenseInfiniteQuery, SuspenseQueries, SuspenseQuery } from '@belay/react-query'

const user = queryOptions({ queryKey: ['user'], queryFn: async () => ({ name: 'Ada' }) })
const count = queryOptions({ queryKey: ['count'], queryFn: async () => 1, select: (number) => number > 0 })
const pages = infiniteQueryOptions({
  queryKey: ['pages'],
  queryFn: async ({ pageParam }) => [pageParam],
  initialPageParam: 0,
  getNextPageParam: (page) => page[0],
})

test('SuspenseQuery infers from queryOptions and select', () => [
  <SuspenseQuery key="options" {...user}>
    {({ data }) => void expectTypeOf(data).toEqualTypeOf<{ name: string }>()}
  </SuspenseQuery>,
  <SuspenseQuery key="select" {...user} select={({ name }) => name}>
    {({ data }) => void expectTypeOf(data).toBeString()}
  </SuspenseQuery>,
  // @ts-expect-error -- a query that suspends cannot be turned off
  <SuspenseQuery key="enabled" {...user} enabled={false}>
    {() => null}
  </SuspenseQuery>,
])

test('SuspenseQueries infers each result, and combine', () => [
  <SuspenseQueries key="tuple" queries={[user, count]}>
    {([a, b]) =>
      void expectTypeOf([a.data.name, b.data] as const).toEqualTypeOf<readonly [string, boolean]>()
    }
  </SuspenseQueries>,
  <SuspenseQueries key="inline" queries={[{ queryKey: ['a'], queryFn: async () => 1 }]}>
    {([a]) => void expectTypeOf(a.data).toBeNumber()}
  </SuspenseQueries>,
  <SuspenseQueries key="mapped" queries={[1, 2].map(() => user)}>
    {(all) => void expectTypeOf(all.map(({ data }) => data.name)).toEqualTypeOf<string[]>()}
  </SuspenseQueries>,
  <SuspenseQueries key="combine" queries={[user, count]} combine={([a]) => a.data.name}>
    {(name) => void expectTypeOf(name).toBeString()}
  </SuspenseQueries>,
])

test('SuspenseInfiniteQuery infers its pages and select', () => [
  <SuspenseInfiniteQuery key="options" {...pages}>
    {({ data }) => void expectTypeOf(data.pages).toEqualTypeOf<number[][]>()}
  </SuspenseInfiniteQuery>,
  <SuspenseInfiniteQuery key="select" {...pages} select={(data) => data.pages.flat()}>
    {({ data }) => void expectTypeOf(data).toEqualTypeOf<number[]>()}
  </SuspenseInfiniteQuery>,
])
