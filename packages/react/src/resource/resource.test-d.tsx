import { expectTypeOf, test } from 'vitest'
import {
  createResource,
  defaultResourceCache,
  useResource,
  useResources,
  useResourceState,
} from '@belay/react'

const user = createResource(async (id: string, { signal }) => ({ id, signal }))
const count = createResource(async () => 1, { initialValue: 0 })

test('params and values are inferred', function useTypes() {
  expectTypeOf(useResource(user, 'a')[0].id).toBeString()
  expectTypeOf(useResource(count)[0]).toBeNumber()
  expectTypeOf(defaultResourceCache.peek(count)).toEqualTypeOf<number | undefined>()
  // @ts-expect-error -- the id is a string
  useResource(user, 1)
  // @ts-expect-error -- the id is required
  useResource(user)
})

test('useResources gives a tuple', function useTypes() {
  expectTypeOf(useResources([user, 'a'], [count])).toEqualTypeOf<
    [{ id: string; signal: AbortSignal }, number]
  >()
  // @ts-expect-error -- the id is a string
  useResources([count], [user, 1])
})

test('useResourceState is a tagged union', function useTypes() {
  const state = useResourceState(count, undefined, { enabled: true })
  if (state.status === 'success') expectTypeOf(state.value).toBeNumber()
  else expectTypeOf(state.value).toEqualTypeOf<number | undefined>()
})
