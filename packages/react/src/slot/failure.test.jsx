import { startTransition, Suspense, useEffect, useRef, useState } from 'react'
import { ErrorBoundary as PeerBoundary } from 'react-error-boundary'
import { describe, expect, test, vi } from 'vitest'
import { AsyncBoundary, createResource, ErrorBoundary, lazy, useResource } from '@belay/react'
import { deferred, HandWritten, moduleOf, realRoot, sleep, Slow } from '#testing'

// All of this runs on real timers and outside `act`, which hides what React does between two renders.
const boom = new Error('boom')
const failing = () => vi.fn(() => sleep(30).then(() => Promise.reject(boom)))

const READERS = {
  lazy: (load) => lazy(() => load().then(moduleOf), { attempts: 1 }),
  useResource(load) {
    const resource = createResource(load)
    return function Reader() {
      return useResource(resource)[0]
    }
  },
}

const Belay = (props) => <ErrorBoundary fallback="retry" {...props} />
const Waiting = (props) => <Suspense fallback="wait" {...props} />
const ARRANGEMENTS = {
  'an AsyncBoundary': (props) => (
    <AsyncBoundary errorFallback="retry" pendingFallback="wait" delay={0} minDuration={0} {...props} />
  ),
  "a boundary around React's Suspense": ({ children, ...props }) => (
    <Belay {...props}>
      <Waiting>{children}</Waiting>
    </Belay>
  ),
  "a boundary inside React's Suspense": (props) => (
    <Waiting>
      <Belay {...props} />
    </Waiting>
  ),
  'a hand-written boundary': ({ children, ...props }) => (
    <HandWritten {...props}>
      <Waiting>{children}</Waiting>
    </HandWritten>
  ),
}

describe.each(Object.entries(READERS))('a failure of %s', (kind, readerOf) => {
  describe.each(Object.entries(ARRANGEMENTS))('under %s', (_, Guard) => {
    test.each([1, 70])('shows after one load, behind a slow render in %i parts', async (parts) => {
      const [load, root] = [failing(), realRoot()]
      const Reader = readerOf(load)
      root.render(
        <Guard>
          <Slow ms={700} parts={parts} />
          <Reader />
        </Guard>,
      )
      await root.shows('retry')
      expect(load).toHaveBeenCalledOnce()
    })

    test('is one load for two roots and twenty instances', async () => {
      const [load, onError, roots] = [failing(), vi.fn(), [realRoot(), realRoot()]]
      const Reader = readerOf(load)
      roots[0].render(
        <Guard onError={onError}>
          <Reader />
        </Guard>,
      )
      roots[1].render(
        <Guard>
          {Array.from({ length: 20 }, (_, key) => (
            <Reader key={key} />
          ))}
          <Slow ms={20} />
        </Guard>,
      )
      for (const root of roots) await root.shows('retry')
      expect([load.mock.calls.length, onError.mock.calls.length]).toEqual([1, 1])
    })

    test('is not replayed for a user who left, and returns while another widget polls', async () => {
      const [load, root, other] = [failing(), realRoot(), realRoot()]
      const Reader = readerOf(load)
      const Stalled = readerOf(() => new Promise(() => {}))
      other.render(
        <Guard>
          <Stalled />
        </Guard>,
      )
      load.mockImplementationOnce(() => sleep(400).then(() => Promise.reject(boom)))
      root.render(
        <Guard>
          <Reader />
        </Guard>,
      )
      await root.shows('wait')
      root.render(<Guard>home</Guard>)
      await sleep(1600)
      load.mockResolvedValue('page')
      root.render(
        <Guard>
          <Reader />
        </Guard>,
      )
      await root.shows('page')
    })
  })

  const Guard = ARRANGEMENTS['an AsyncBoundary']

  test('is forgotten at once when its Belay Suspense has moved on', async () => {
    const [{ promise, reject }, root] = [deferred(), realRoot()]
    const Reader = readerOf(vi.fn().mockReturnValueOnce(promise).mockResolvedValue('page'))
    root.render(
      <Guard>
        <Reader />
      </Guard>,
    )
    await root.shows('wait')
    root.render(<Guard>home</Guard>)
    await root.shows('home')
    reject(boom)
    await sleep(0)
    root.render(
      <Guard>
        <Reader />
      </Guard>,
    )
    await root.shows('page')
  })

  test('loads again for a boundary that takes the place of the failed one', async () => {
    const [load, root] = [failing(), realRoot()]
    const Reader = readerOf(load)
    root.render(
      <Guard key="first">
        <Reader />
      </Guard>,
    )
    await root.shows('retry')
    load.mockResolvedValue('page')
    root.render(
      <Guard key="second">
        <Reader />
      </Guard>,
    )
    await root.shows('page')
  })

  test('shows in a transition to a new boundary, after one load', async () => {
    const [load, root] = [failing(), realRoot()]
    const Reader = readerOf(load)
    root.render(<Guard>home</Guard>)
    await root.shows('home')
    startTransition(() =>
      root.render(
        <Guard>
          <Belay>
            <Slow ms={600} />
            <Reader />
          </Belay>
        </Guard>,
      ),
    )
    await root.shows('retry')
    expect(load).toHaveBeenCalledOnce()
  })

  test("loads again at each reset of another library's fallback that resets itself", async () => {
    const [load, root] = [failing(), realRoot()]
    const Reader = readerOf(load)
    function SelfResetting({ resetErrorBoundary }) {
      useEffect(() => {
        const timer = setTimeout(resetErrorBoundary, 900)
        return () => clearTimeout(timer)
      })
      return 'retry'
    }
    root.render(
      <PeerBoundary FallbackComponent={SelfResetting}>
        <Waiting>
          <Reader />
        </Waiting>
      </PeerBoundary>,
    )
    await vi.waitFor(() => expect(load).toHaveBeenCalledTimes(3), 10_000)
    load.mockResolvedValue('page')
    await root.shows('page')
    expect(load).toHaveBeenCalledTimes(4)
  })

  test.each(['a later visit', 'another root'])(
    'in a transition that was abandoned is not shown to %s',
    async (who) => {
      const [load, root] = [failing(), realRoot()]
      const [Reader, Stalled] = [readerOf(load), readerOf(() => new Promise(() => {}))]
      const page = (
        <Belay>
          <Reader />
        </Belay>
      )
      root.render(<Guard>home</Guard>)
      await root.shows('home')
      startTransition(() =>
        root.render(
          <Guard>
            {page}
            <Stalled />
          </Guard>,
        ),
      )
      await sleep(150)
      root.render(<Guard>elsewhere</Guard>)
      await root.shows('elsewhere')
      load.mockResolvedValue('page')
      // React's `lazy` does not tell who has waited for it, so any reader gets its failure until React is at rest.
      if (who === 'a later visit' || kind === 'lazy') await sleep(1500)
      const visitor = who === 'another root' ? realRoot() : root
      visitor.render(<Guard>{page}</Guard>)
      await visitor.shows('page')
    },
  )

  test('settles beside another that fails much later', async () => {
    const root = realRoot()
    const failingAfter = (ms) => readerOf(() => sleep(ms).then(() => Promise.reject(boom)))
    const [First, Second] = [failingAfter(700), failingAfter(1500)]
    root.render(<Waiting>home</Waiting>)
    await root.shows('home')
    startTransition(() =>
      root.render(
        <Waiting>
          <Belay>
            <First />
          </Belay>
          <Belay>
            <Second />
          </Belay>
        </Waiting>,
      ),
    )
    await root.shows('retryretry')
  })

  test('is left alone by a boundary in another root that keeps resetting', async () => {
    const [load, root, other] = [failing(), realRoot(), realRoot()]
    const [Reader, Other] = [readerOf(load), readerOf(failing())]
    function Restless() {
      const [tick, setTick] = useState(0)
      useEffect(() => {
        const timer = setInterval(() => setTick((before) => before + 1), 60)
        return () => clearInterval(timer)
      }, [])
      return (
        <Guard resetKeys={[tick]}>
          <Other />
        </Guard>
      )
    }
    other.render(<Restless />)
    root.render(
      <Belay>
        <Waiting>
          <Slow ms={200} parts={20} />
          <Reader />
        </Waiting>
      </Belay>,
    )
    await root.shows('retry')
    await sleep(300)
    expect(load).toHaveBeenCalledOnce()
  })
})

describe.each(Object.entries(ARRANGEMENTS))('a failed lazy under %s', (_, Guard) => {
  test("runs no parent's effect", async () => {
    const [onError, root] = [vi.fn(), realRoot()]
    const Field = READERS.lazy(failing())
    function Form() {
      const ref = useRef()
      useEffect(() => ref.current.focus(), [])
      return <Field ref={ref} />
    }
    root.render(
      <Guard onError={onError}>
        <Form />
      </Guard>,
    )
    await root.shows('retry')
    expect(onError.mock.calls.map(([error]) => error)).toEqual([boom])
  })

  test('shows beside a stalled one', async () => {
    const root = realRoot()
    const [Failing, Stalled] = [READERS.lazy(failing()), READERS.lazy(() => new Promise(() => {}))]
    root.render(
      <Guard>
        <Failing />
        <Stalled />
      </Guard>,
    )
    await root.shows('retry')
  })
})
