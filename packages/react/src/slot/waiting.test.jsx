import { startTransition, StrictMode, Suspense } from 'react'
import { flushSync } from 'react-dom'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { createResource, defaultResourceCache as cache, ErrorBoundary, lazy } from '@belay/react'
import { useResource, useResources } from '@belay/react'
import { click, deferred, HandWritten, moduleOf, realRoot, Retry, sleep, Slow } from '#testing'

// On real timers and outside `act`, where React 19 waits with `use`.
afterEach(() => cache.dispose())

const boom = new Error('boom')
const Belay = (props) => <ErrorBoundary fallback={Retry} {...props} />
const guarded = (children, Boundary = Belay) => (
  <StrictMode>
    <Boundary>
      <Suspense fallback="wait">{children}</Suspense>
    </Boundary>
  </StrictMode>
)

const One = ({ resource }) => useResource(resource)[0]
const Both = ({ first, second }) => useResources([first], [second]).join(' ')

describe('a value that has only just come shows with no fallback', () => {
  function renderAtOnce(ui) {
    const root = realRoot()
    flushSync(() => root.render(guarded(ui)))
    return root.text()
  }

  test('after a prefetch, while another root still waits for the part', async () => {
    const [loading, waiting] = [deferred(), realRoot()]
    const Part = lazy(() => loading.promise)
    waiting.render(guarded(<Part />))
    await waiting.shows('wait')
    loading.resolve(moduleOf('part'))
    await Part.prefetch()
    expect(renderAtOnce(<Part />)).toBe('part')
    await waiting.shows('part')
  })

  test('after a mutate, while another root still waits for the key', async () => {
    const [resource, waiting] = [createResource(() => deferred().promise), realRoot()]
    waiting.render(guarded(<One resource={resource} />))
    await waiting.shows('wait')
    cache.mutate(resource, undefined, 'written')
    expect(renderAtOnce(<One resource={resource} />)).toBe('written')
    await waiting.shows('written')
  })
})

const SPEEDS = { 'at once': async () => {}, 'after a while': () => sleep(30) }
const UPDATES = { 'an update': (update) => update(), 'a transition': startTransition }

describe.each(Object.entries(SPEEDS))('with answers that come %s', (_, pause) => {
  describe.each(Object.entries(UPDATES))('in %s', (_, schedule) => {
    test('a reader of two resources waits again after each failure and each expiry', async () => {
      const root = realRoot()
      const answers = ['a1', 'a2', 'a3']
      const first = createResource(() => pause().then(() => answers.shift()))
      const fetch = vi.fn().mockRejectedValue(boom)
      const second = createResource(() => pause().then(fetch))
      schedule(() =>
        root.render(guarded([<Both key="both" {...{ first, second }} />, <Slow key="slow" ms={20} />])),
      )
      await root.shows('retry')
      fetch.mockResolvedValueOnce('b1').mockResolvedValueOnce('b2')
      schedule(() => click('retry'))
      await root.shows('a1 b1')
      schedule(() => cache.expire())
      await root.shows('a2 b2')
      schedule(() => cache.expire(first))
      await root.shows('a3 b2')
      expect(answers).toEqual([])
    })

    test.each([Belay, HandWritten])(
      'a failure does not wait for a stalled resource (%#)',
      async (Boundary) => {
        const [stalled, root, other] = [deferred(), realRoot(), realRoot()]
        const first = createResource(() => stalled.promise)
        const fetch = vi.fn(() => pause().then(() => Promise.reject(boom)))
        other.render(guarded(<One resource={first} />))
        schedule(() => root.render(guarded(<Both first={first} second={createResource(fetch)} />, Boundary)))
        await root.shows('retry')
        await other.shows('wait')
        stalled.resolve('late')
        await other.shows('late')
        expect([root.text(), fetch.mock.calls.length]).toEqual(['retry', 1])
      },
    )
  })
})
