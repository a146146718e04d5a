import { lazy as reactLazy, startTransition, Suspense, useState } from 'react'
import { act, cleanup, render } from '@testing-library/react'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import {
  CacheBoundary,
  createResource,
  createResourceCache,
  defaultResourceCache,
  ErrorBoundary,
  useResource,
  useResourceCache,
  useResources,
  useResourceState,
} from '@belay/react'
import {
  boundedRenders,
  click,
  HandWritten,
  inBothModes,
  manual,
  moduleOf,
  pass,
  probe,
  Retry,
  setOnline,
  sleep,
  visibleText,
} from '#testing'

const cache = defaultResourceCache
const boom = new Error('boom')

beforeEach(() => void vi.useFakeTimers())
afterEach(() => {
  cleanup()
  return act(async () => cache.dispose())
})

const Belay = (props) => <ErrorBoundary fallback={Retry} {...props} />
const guarded = (children, Boundary = Belay) => (
  <Boundary>
    <Suspense fallback="loading">{children}</Suspense>
  </Boundary>
)

function setUp(options) {
  const fetcher = manual()
  const resource = createResource(fetcher, options)
  const seen = vi.fn()
  function Reader({ id }) {
    const [value, controls] = useResource(resource, id)
    seen(controls)
    return value
  }
  return { fetcher, resource, Reader, controls: () => seen.mock.lastCall[0] }
}

async function mounted(options) {
  const parts = setUp(options)
  const view = render(guarded(<parts.Reader />))
  await parts.fetcher.resolve('one')
  return { ...parts, ...view }
}

inBothModes('useResource', () => {
  test('suspends, and readers of one key share one fetch', async () => {
    const { fetcher, Reader } = setUp()
    render(
      <>
        {guarded(<Reader id={{ a: 1, b: 2 }} />)}
        {guarded(<Reader id={{ b: 2, a: 1 }} />)}
      </>,
    )
    expect(visibleText()).toBe('loadingloading')
    await fetcher.resolve('x')
    expect(visibleText()).toBe('xx')
    expect(fetcher.calls.map(({ args }) => args)).toEqual([
      [
        { a: 1, b: 2 },
        { signal: expect.any(AbortSignal), cache },
      ],
    ])
  })

  test('refresh keeps the old value, and its failure goes to error', async () => {
    const { fetcher, controls } = await mounted()
    let refreshing
    act(() => void (refreshing = controls().refresh()))
    expect([visibleText(), controls().isFetching]).toEqual(['one', true])
    await fetcher.reject(boom)
    await refreshing
    expect(visibleText()).toBe('one')
    expect(controls()).toMatchObject({ isFetching: false, error: boom })
    act(() => void controls().refresh())
    await fetcher.resolve('two')
    expect([visibleText(), controls().error]).toEqual(['two', undefined])
  })

  test.each([
    ['its own control', ({ controls }) => controls().expire()],
    ['the cache', ({ resource }) => cache.expire(resource)],
  ])('mounted readers are told of an expire by %s', async (_, expire) => {
    const parts = await mounted()
    await act(async () => expire(parts))
    expect(visibleText()).toBe('loading')
    await parts.fetcher.resolve('two')
    expect(visibleText()).toBe('two')
    expect(parts.fetcher.calls).toHaveLength(2)
  })

  test('a slow old response overwrites neither a newer one nor a mutate', async () => {
    const { fetcher, controls } = await mounted()
    act(() => void [controls().refresh(), controls().refresh()])
    await fetcher.resolve('new', 2)
    await fetcher.resolve('old', 1)
    expect(visibleText()).toBe('new')
    act(() => void controls().refresh())
    act(() => controls().mutate((old) => `${old}er`))
    await fetcher.resolve('old')
    expect(visibleText()).toBe('newer')
    expect(fetcher.calls.map(({ args }) => args[1].signal.aborted)).toEqual([false, true, false, true])
  })

  test('a mutate wakes a suspended reader', async () => {
    const { resource, Reader } = setUp()
    render(guarded(<Reader id={1} />))
    await act(async () => cache.mutate(resource, 1, 'written'))
    expect(visibleText()).toBe('written')
  })

  test('a change of params suspends, and the reader then follows the new key alone', async () => {
    const { fetcher, resource, Reader, rerender } = await mounted({ gcTime: 0 })
    rerender(guarded(<Reader id={2} />))
    expect(visibleText()).toBe('loading')
    await fetcher.resolve('two')
    await pass(1)
    act(() => cache.mutate(resource, 2, 'dos'))
    expect([visibleText(), cache.peek(resource)]).toEqual(['dos', undefined])
  })

  test('a change of params inside a transition shows no fallback', async () => {
    const { fetcher, Reader, controls } = setUp()
    function App() {
      const [id, setId] = useState(1)
      return (
        <>
          <button onClick={() => startTransition(() => setId(2))}>next</button>
          {guarded(<Reader id={id} />)}
        </>
      )
    }
    render(<App />)
    await fetcher.resolve('one')
    await act(async () => click('next'))
    act(() => controls().mutate('uno'))
    expect(visibleText()).toBe('nextuno')
    await fetcher.resolve('two')
    expect(visibleText()).toBe('nexttwo')
    act(() => controls().mutate('dos'))
    expect(visibleText()).toBe('nextdos')
  })

  test('shows initialValue while the first fetch runs, and throws if that fails', async () => {
    const { fetcher, Reader, controls } = setUp({ initialValue: 'initial' })
    render(guarded(<Reader />))
    expect([visibleText(), controls().isFetching]).toEqual(['initial', true])
    await fetcher.reject(boom)
    expect(fetcher.calls).toHaveLength(1)
    click('retry')
    await fetcher.resolve('fetched')
    expect(visibleText()).toBe('fetched')
  })

  test.each([
    [0, 0, 2],
    [1000, 999, 1],
    [1000, 1000, 2],
    [undefined, 200_000, 1],
  ])(
    'with staleTime %s, a reader that mounts after %i ms makes %i fetches in all',
    async (staleTime, ms, fetches) => {
      const { fetcher, Reader } = await mounted({ staleTime })
      expect(fetcher.calls).toHaveLength(1)
      await pass(ms)
      await act(async () => render(<Reader />))
      expect(visibleText()).toBe('oneone')
      expect(fetcher.calls).toHaveLength(fetches)
    },
  )

  test('refetches at its interval while it has readers and the page is visible and online', async () => {
    const { fetcher, unmount } = await mounted({ refetchInterval: 100 })
    const fetchesAfter = (ms) =>
      pass(ms)
        .then(() => fetcher.resolve('again'))
        .then(() => fetcher.calls.length)
    expect(await fetchesAfter(350)).toBe(2)
    await setOnline(false)
    expect(await fetchesAfter(300)).toBe(2)
    await setOnline(true)
    const visibility = vi.spyOn(document, 'visibilityState', 'get').mockReturnValue('hidden')
    expect(await fetchesAfter(300)).toBe(2)
    visibility.mockReturnValue('visible')
    expect(await fetchesAfter(100)).toBe(3)
    unmount()
    expect(await fetchesAfter(300)).toBe(3)
  })
})

inBothModes('a failed read', () => {
  test.each([
    ['a reset', () => click('retry')],
    ['a return', ({ rerender, ui }) => [null, ui].forEach((next) => rerender(next))],
  ])('fetches nothing while shown, and again at %s', async (_, again) => {
    const { fetcher, Reader } = setUp()
    const ui = guarded(<Reader />)
    const { rerender } = render(ui)
    await fetcher.reject(boom)
    await pass(10_000)
    expect([visibleText(), fetcher.calls.length]).toEqual(['retry', 1])
    again({ rerender, ui })
    await fetcher.resolve('data')
    expect(visibleText()).toBe('data')
  })

  test.each([
    [
      'the Suspense outside the boundary',
      (reader) => (
        <Suspense fallback="loading">
          <Belay>{reader}</Belay>
        </Suspense>
      ),
    ],
    ['a CacheBoundary inside both', (reader) => guarded(<CacheBoundary>{reader}</CacheBoundary>)],
    ['a boundary that declines in between', (reader) => guarded(<Belay shouldCatch={false}>{reader}</Belay>)],
  ])('fetches once for each reset, with %s', async (_, arrange) => {
    const { fetcher, Reader } = setUp()
    render(arrange(<Reader />))
    for (let round = 0; round < 2; round++) {
      await fetcher.reject(boom)
      click('retry')
    }
    await fetcher.resolve('data')
    expect([visibleText(), fetcher.calls.length]).toEqual(['data', 3])
  })

  test('is not replayed after a failed prefetch', async () => {
    const { fetcher, resource, Reader } = setUp()
    cache.prefetch(resource)
    await fetcher.reject(boom)
    render(guarded(<Reader />))
    await fetcher.resolve('data')
    expect(visibleText()).toBe('data')
  })

  test('under a hand-written boundary, fetches again at a reset half a second later', async () => {
    vi.useRealTimers()
    const stalled = setUp()
    render(guarded(<stalled.Reader />)).unmount()
    const { fetcher, Reader } = setUp()
    render(guarded(<Reader />, HandWritten))
    await fetcher.reject(boom)
    await sleep(550)
    click('retry')
    await fetcher.resolve('data')
    expect(visibleText()).toBe('data')
  })

  const arrangements = {
    'one after another': (good, bad) =>
      function Page() {
        return useResource(good)[0] + useResource(bad)[0]
      },
    useResources: (good, bad) =>
      function Page() {
        return useResources([good], [bad]).join('')
      },
    siblings: (...resources) => {
      const Read = ({ resource }) => useResource(resource)[0]
      return function Page() {
        return resources.map((resource, index) => <Read key={index} resource={resource} />)
      }
    },
  }
  for (const [arrangement, makePage] of Object.entries(arrangements)) {
    test.each([
      [Belay, 10, 50],
      [Belay, 50, 10],
      [HandWritten, 10, 50],
      [HandWritten, 50, 10],
    ])(
      `among several, ${arrangement}, reaches the boundary with no loop (%#)`,
      async (Boundary, goodTime, badTime) => {
        const good = vi.fn(() => sleep(goodTime).then(() => 'good'))
        const bad = vi.fn(() => sleep(badTime).then(() => Promise.reject(boom)))
        const Page = makePage(createResource(good, { gcTime: 0 }), createResource(bad, { gcTime: 0 }))
        render(guarded(<Page />, Boundary))
        await pass(1000)
        expect([visibleText(), good.mock.calls.length, bad.mock.calls.length]).toEqual(['retry', 1, 1])
      },
    )
  }

  test('one reset fetches every failed read again, shown or not', async () => {
    const [first, second] = [setUp(), setUp()]
    const Page = () => useResources([first.resource], [second.resource]).join('')
    render(guarded(<Page />))
    await second.fetcher.reject(new Error('shown'))
    await first.fetcher.reject(new Error('hidden'))
    click('retry')
    await first.fetcher.resolve('a')
    await second.fetcher.resolve('b')
    expect(visibleText()).toBe('ab')
  })
})

inBothModes('an entry without readers', () => {
  test('goes after gcTime, and leaves no timer', async () => {
    const { resource, unmount } = await mounted({ gcTime: 1000 })
    await pass(60_000)
    unmount()
    await pass(999)
    expect(cache.peek(resource)).toBe('one')
    await pass(1)
    expect([cache.peek(resource), vi.getTimerCount()]).toEqual([undefined, 0])
  })

  test('stays while its component is suspended on another, however long', async () => {
    const [quick, slow] = [setUp({ gcTime: 0 }), setUp()]
    const Page = () => useResource(quick.resource)[0] + useResource(slow.resource)[0]
    render(guarded(<Page />))
    await quick.fetcher.resolve('a')
    await pass(600_000)
    await slow.fetcher.resolve('b')
    expect([visibleText(), quick.fetcher.calls.length]).toEqual(['ab', 1])
  })

  test("stays while its component waits for something that is not Belay's", async () => {
    const { fetcher, Reader } = setUp({ gcTime: 0 })
    const Slow = reactLazy(() => sleep(3000).then(() => moduleOf('!')))
    render(
      guarded(
        <>
          <Reader />
          <Slow />
        </>,
      ),
    )
    await fetcher.resolve('a')
    await pass(3000)
    expect([visibleText(), fetcher.calls.length]).toEqual(['a!', 1])
  })

  test('stays when its last reader goes while the next page, which read it, is suspended', async () => {
    const [{ fetcher, Reader, rerender }, slow] = [await mounted({ gcTime: 0 }), setUp()]
    rerender(
      <div>
        {guarded(
          <>
            <Reader />
            <slow.Reader />
          </>,
        )}
      </div>,
    )
    await pass(60_000)
    await slow.fetcher.resolve('two')
    expect([visibleText(), fetcher.calls.length]).toEqual(['onetwo', 1])
  })

  test('goes when its render was abandoned', async () => {
    const { fetcher, resource, Reader } = setUp({ gcTime: 0 })
    render(guarded(<Reader />)).unmount()
    await fetcher.resolve('a')
    await pass(6000)
    expect([cache.peek(resource), vi.getTimerCount()]).toEqual([undefined, 0])
  })
})

inBothModes('useResourceState', () => {
  function watch(resource) {
    const seen = vi.fn()
    function State({ enabled }) {
      const state = useResourceState(resource, 1, { enabled })
      seen(state)
      return state.status
    }
    return {
      State,
      state: () => seen.mock.lastCall[0],
      statuses: () => seen.mock.calls.map(([{ status }]) => status),
    }
  }

  test('goes from idle through pending and error to success, and never suspends', async () => {
    const { fetcher, resource } = setUp()
    const { State, state } = watch(resource)
    const { rerender } = render(<State enabled={false} />)
    expect([visibleText(), fetcher.calls.length]).toEqual(['idle', 0])
    await act(async () => rerender(<State />))
    expect(state()).toMatchObject({ status: 'pending', isFetching: true })
    await fetcher.reject(boom)
    await pass(1000)
    expect(state()).toMatchObject({ status: 'error', error: boom, value: undefined })
    expect(fetcher.calls).toHaveLength(1)
    act(() => void state().refresh())
    await fetcher.resolve('data')
    expect(state()).toMatchObject({ status: 'success', value: 'data', error: undefined })
    await act(async () => state().expire())
    expect([visibleText(), fetcher.calls.length]).toEqual(['pending', 3])
  })

  test.each([
    [
      'under a reader that has failed',
      (Panel, resource) =>
        function Page() {
          return useResourceState(resource, 1).status === 'error' ? <Panel /> : 'pending'
        },
    ],
    [
      'in a fallback',
      (Panel, resource) => {
        const Reader = () => useResource(resource, 1)[0]
        return () => (
          <ErrorBoundary fallback={<Panel />}>
            <Suspense>
              <Reader />
            </Suspense>
          </ErrorBoundary>
        )
      },
    ],
  ])('an error panel %s shares the error, and fetches nothing', async (_, arrange) => {
    const { fetcher, resource } = setUp()
    const Page = arrange(watch(resource).State, resource)
    await act(async () => render(<Page />))
    await fetcher.reject(boom)
    await pass(1000)
    expect([visibleText(), fetcher.calls.length]).toEqual(['error', 1])
  })

  test('never shows an error from before it mounted', async () => {
    const { fetcher, resource } = setUp()
    cache.prefetch(resource, 1)
    await fetcher.reject(boom)
    const { State, statuses } = watch(resource)
    await act(async () => render(<State />))
    await fetcher.resolve('data')
    expect([...new Set(statuses())]).toEqual(['pending', 'success'])
  })
})

inBothModes('CacheBoundary', () => {
  test('gives each subtree its own cache, also when it suspends on its first render', async () => {
    const { fetcher, resource, Reader } = setUp()
    const Page = () => (
      <>
        <CacheBoundary>
          <Reader />
        </CacheBoundary>
        <CacheBoundary>
          <Reader />
        </CacheBoundary>
      </>
    )
    render(guarded(<Page />))
    expect(visibleText()).toBe('loading')
    await fetcher.resolve('a', 0)
    await fetcher.resolve('b', 1)
    expect([visibleText(), fetcher.calls.length, cache.peek(resource)]).toEqual(['ab', 2, undefined])
  })

  test.each([
    ['around it', (reader) => guarded(<CacheBoundary>{reader}</CacheBoundary>)],
    ['inside it', (reader) => <CacheBoundary>{guarded(reader)}</CacheBoundary>],
  ])('with a Suspense %s and another beside it, lets React rest', async (_, arrange) => {
    const { fetcher, Reader } = setUp()
    const Counted = boundedRenders(Reader)
    render(
      <>
        {guarded(<Counted />)}
        {arrange(<Counted />)}
        {arrange(<Counted />)}
      </>,
    )
    for (const index of [0, 1, 2]) await fetcher.resolve(index, index)
    expect([visibleText(), fetcher.calls.length]).toEqual(['012', 3])
  })

  test('disposes of its own cache as it unmounts, and not of one that it was given', async () => {
    const { fetcher, Reader } = setUp()
    const given = createResourceCache()
    const { unmount } = render(
      <>
        <CacheBoundary cache={given}>{guarded(<Reader />)}</CacheBoundary>
        <CacheBoundary>{guarded(<Reader />)}</CacheBoundary>
      </>,
    )
    const aborted = () => fetcher.calls.map(({ args: [, { signal }] }) => signal.aborted)
    await pass()
    expect(aborted()).toEqual([false, false])
    unmount()
    await pass()
    expect(aborted()).toEqual([false, true])
  })

  test('useResourceCache gives the nearest cache, else the default', () => {
    const [Inside, Outside] = [probe(useResourceCache), probe(useResourceCache)]
    const given = createResourceCache()
    render(
      <>
        <CacheBoundary cache={given}>
          <Inside />
        </CacheBoundary>
        <Outside />
      </>,
    )
    expect(Inside.current).toBe(given)
    expect(Outside.current).toBe(defaultResourceCache)
  })
})
