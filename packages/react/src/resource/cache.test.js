// @vitest-environment node
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { BelayError, createResource, createResourceCache, defaultResourceCache } from '@belay/react'

let cache
beforeEach(() => {
  vi.useFakeTimers()
  cache = createResourceCache()
})

function counter(options) {
  let count = 0
  return createResource(() => ++count, options)
}

describe('keys', () => {
  const cycle = {}
  cycle.self = cycle
  const shared = {}

  test.each([
    [
      { a: 1, b: { c: [1], d: 2 } },
      { b: { d: 2, c: [1] }, a: 1 },
    ],
    [{ a: 1, b: undefined }, { a: 1 }],
    [new Date(5), new Date(5)],
    [
      [shared, shared],
      [{}, {}],
    ],
    [Object.assign(Object.create(null), { a: 1 }), { a: 1 }],
    [NaN, NaN],
  ])('%o and %o are one entry', async (a, b) => {
    const resource = counter()
    expect([await cache.load(resource, a), await cache.load(resource, b)]).toEqual([1, 1])
  })

  test('params that differ are different entries', async () => {
    const all = [
      undefined,
      null,
      NaN,
      1,
      1n,
      '1',
      true,
      'true',
      '',
      [],
      {},
      [1, 2],
      [2, 1],
      ['1,2'],
      [[1], 2],
      [undefined],
      [null],
      { 0: 1 },
      new Date(5),
      new Date(6),
      new Date(5).toJSON(),
      new Set([1, 2]),
      new Map([[1, 2]]),
      new Map([[1, 3]]),
      new URLSearchParams('a=1'),
      new URLSearchParams('a=2'),
      new URL('http://127.0.0.1/a'),
      new URL('http://127.0.0.1/b'),
    ]
    const resource = counter()
    expect(new Set(await Promise.all(all.map((params) => cache.load(resource, params)))).size).toBe(
      all.length,
    )
  })

  test.each([[() => {}], [{ deep: [() => {}] }], [cycle], [Symbol('s')], [new (class Secret {})()], [/a/]])(
    '%o cannot be keyed',
    (params) => {
      expect(() => cache.peek(counter(), params)).toThrow(BelayError)
      expect(() => cache.load(counter(), params)).toThrow(BelayError)
    },
  )

  test('a key option takes their place', async () => {
    const resource = counter({ key: ({ id }) => id })
    expect([await cache.load(resource, { id: 1, cycle }), await cache.load(resource, { id: 1 })]).toEqual([
      1, 1,
    ])
  })
})

describe('a cache', () => {
  test('refreshes with the latest params of a key', async () => {
    const resource = createResource(({ token }) => token, { key: ({ id }) => id })
    await cache.load(resource, { id: 1, token: 'expired' })
    await cache.load(resource, { id: 1, token: 'fresh' })
    await cache.refresh(resource)
    expect(cache.peek(resource, { id: 1 })).toBe('fresh')
  })

  test('is not corrupted by params that their owner changes later', async () => {
    const resource = createResource(({ filter, since }) => `${filter.tags} ${+since}`)
    const params = { filter: { tags: ['a'] }, since: new Date(1) }
    await cache.load(resource, params)
    params.filter.tags.push('b')
    params.since.setTime(2)
    await cache.refresh()
    expect(cache.peek(resource, { filter: { tags: ['a'] }, since: new Date(1) })).toBe('a 1')
  })

  test('peeks without fetching, and mutates', async () => {
    const resource = counter()
    expect(cache.peek(resource, 'a')).toBeUndefined()
    await cache.prefetch(resource, 'a')
    cache.mutate(resource, 'a', (old) => old + 10)
    expect(await cache.load(resource, 'a')).toBe(11)
  })

  test('refreshes and expires one key, one resource, or all', async () => {
    const [first, second] = [counter(), counter()]
    const keys = [
      [first, 'a'],
      [first, 'b'],
      [second, 'a'],
    ]
    const values = () => keys.map((key) => cache.peek(...key))
    for (const key of keys) await cache.load(...key)
    for (const [which, expected] of [
      [
        [first, 'a'],
        [3, 2, 1],
      ],
      [[first], [4, 5, 1]],
      [[], [6, 7, 2]],
    ]) {
      await cache.refresh(...which)
      expect(values()).toEqual(expected)
    }
    for (const [which, left] of [
      [
        [first, 'a'],
        [7, 2],
      ],
      [[first], [2]],
      [[], []],
    ]) {
      cache.expire(...which)
      expect(values().filter(Boolean)).toEqual(left)
    }
  })

  test('lets resources compose', async () => {
    const name = createResource(async (id) => `user ${id}`)
    const broken = createResource(() => Promise.reject(new Error('down')))
    const page = createResource((id, context) =>
      Promise.any([context.cache.load(broken), context.cache.load(name, id)]),
    )
    expect(await cache.load(page, 7)).toBe('user 7')
    expect(cache.peek(name, 7)).toBe('user 7')
  })

  test('tries once by default, and with more attempts tries any error again', async () => {
    const fetcher = vi.fn(() => {
      throw new Error('any')
    })
    await expect(cache.load(createResource(fetcher))).rejects.toThrow('any')
    cache.prefetch(createResource(fetcher, { attempts: 3, backoff: 10 }))
    await vi.advanceTimersByTimeAsync(20)
    expect(fetcher).toHaveBeenCalledTimes(1 + 3)
  })

  test('piles up no listeners over many tries, and can still be stopped between two', async () => {
    const fetcher = vi.fn(() => Promise.reject(new Error('down')))
    cache.prefetch(createResource(fetcher, { attempts: Infinity, backoff: 10 }))
    await vi.advanceTimersByTimeAsync(995)
    cache.dispose()
    await vi.advanceTimersByTimeAsync(0)
    expect([fetcher.mock.calls.length, vi.getTimerCount()]).toEqual([100, 0])
    expect(process.emitWarning).not.toHaveBeenCalled()
  })

  test('aborts a try at its timeout', async () => {
    const fetcher = vi.fn(() => new Promise(() => {}))
    const failure = cache.load(createResource(fetcher, { timeout: 50 })).catch((error) => error)
    await vi.advanceTimersByTimeAsync(50)
    expect(await failure).toMatchObject({
      name: 'TimeoutError',
      message: 'Loading data timed out after 50 ms.',
    })
    expect(fetcher.mock.calls[0][1].signal.aborted).toBe(true)
  })

  test('dispose aborts requests, retries and timers', async () => {
    const [stalled, failing] = [
      vi.fn(() => new Promise(() => {})),
      vi.fn(() => Promise.reject(new Error('x'))),
    ]
    const loads = [stalled, failing].map((fetcher) =>
      cache.load(createResource(fetcher, { attempts: 5, timeout: 9000 })).catch(({ name }) => name),
    )
    const resource = counter()
    await cache.load(resource)
    await vi.advanceTimersByTimeAsync(1)
    cache.dispose()
    expect(await Promise.all(loads)).toEqual(['AbortError', 'AbortError'])
    await vi.advanceTimersByTimeAsync(0)
    expect([vi.getTimerCount(), cache.peek(resource), failing.mock.calls.length]).toEqual([0, undefined, 1])
  })

  test('dispose straight after a load leaves no timer either', async () => {
    cache.prefetch(counter())
    cache.dispose()
    await vi.advanceTimersByTimeAsync(0)
    expect(vi.getTimerCount()).toBe(0)
  })

  test('keeps an entry for good with a gcTime of Infinity', async () => {
    const resource = counter({ gcTime: Infinity })
    await cache.load(resource)
    await vi.runAllTimersAsync()
    expect(cache.peek(resource)).toBe(1)
  })

  test('is empty, with no timer left, after 100,000 keys have come and gone', async () => {
    let fetches = 0
    const resource = createResource(() => ++fetches, { gcTime: 10 })
    for (let batch = 0; batch < 2000; batch++) {
      await Promise.all(Array.from({ length: 50 }, (_, index) => cache.load(resource, [batch, index])))
      vi.advanceTimersByTime(10)
    }
    expect(vi.getTimerCount()).toBe(0)
    // A refresh of everything would fetch any entry that is left.
    await cache.refresh()
    expect(fetches).toBe(100_000)
  }, 120_000)
})

test('on a server, the default cache stores nothing, and no timer keeps the process up', async () => {
  const resource = counter()
  await defaultResourceCache.prefetch(resource)
  expect([await defaultResourceCache.load(resource), await defaultResourceCache.load(resource)]).toEqual([
    1, 2,
  ])
  expect(defaultResourceCache.peek(resource)).toBeUndefined()

  vi.useRealTimers()
  const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length
  const before = timers()
  await cache.load(resource)
  expect(timers()).toBe(before)
})

test.each([[undefined], [() => {}, { gcTime: -1 }], [() => {}, { attempts: 0 }]])(
  'createResource rejects wrong use (%#)',
  (...args) => {
    expect(() => createResource(...args)).toThrow(BelayError)
  },
)
