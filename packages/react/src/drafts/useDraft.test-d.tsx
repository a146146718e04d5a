import { expectTypeOf, test } from 'vitest'
import { useDraft } from '@belay/react'

interface Letter {
  to: string[]
  text: string
  subject?: string
  replies: Letter[]
}

test('a draft has the widened type of its initial value', () => {
  expectTypeOf(useDraft('a', '')[0]).toEqualTypeOf<string>()
  expectTypeOf(useDraft('a', () => ({ count: 0 }))[0]).toEqualTypeOf<{ count: number }>()
  expectTypeOf(useDraft('a', '', { parse: String })[0]).toEqualTypeOf<string>()
  expectTypeOf(useDraft<Letter | null>('a', null)[0]).toEqualTypeOf<Letter | null>()
})

test('what JSON cannot hold is refused', () => {
  // @ts-expect-error a date
  useDraft('a', new Date())
  // @ts-expect-error a set, deep inside
  useDraft('a', { list: [{ tags: new Set<string>() }] })
  // @ts-expect-error a function
  useDraft('a', { send() {} })
  // @ts-expect-error a bigint
  useDraft('a', 1n)
  // @ts-expect-error undefined
  useDraft<string | undefined>('a', '')
  // @ts-expect-error parse gives another type
  useDraft('a', '', { parse: Number })
})
