import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { Suspense, useMemo } from 'react'
import { expect, test, vi } from 'vitest'
import { ErrorBoundary, lazy, reloadOnChunkError } from '@belay/react'
import { chunkError, HandWritten, realRoot, Retry, sleep, takeOutput } from '#testing'

setFlagsFromString('--expose-gc')
const collect = runInNewContext('gc')

const Belay = (props) => <ErrorBoundary fallback={Retry} {...props} />

test.each([
  ["Belay's", Belay],
  ['a hand-written', HandWritten],
])('a failed lazy from useMemo goes with its component, under %s boundary', async (_, Boundary) => {
  vi.stubGlobal('fetch', () => Promise.reject(new TypeError('Failed to fetch')))
  const called = vi.fn()
  const loaders = []
  function makePart() {
    const load = () => (called(), Promise.reject(chunkError()))
    loaders.push(new WeakRef(load))
    return lazy(load, reloadOnChunkError({ attempts: 1 }))
  }
  function Owner() {
    const part = useMemo(() => ({ Part: makePart() }), [])
    return (
      <Boundary>
        <Suspense>
          <part.Part />
        </Suspense>
      </Boundary>
    )
  }

  const root = realRoot()
  // React's development build keeps the last component that `use` has suspended, and under a test `lazy` throws instead.
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false)
  root.render(<Owner />)
  await root.shows('retry')
  // React keeps a component for as long as its error lives, so the console must not keep that.
  takeOutput(/./)
  vi.mocked(console.error).mockClear()
  // React keeps the tree before the last.
  for (const text of ['gone', 'still gone']) {
    root.render(text)
    await root.shows(text)
  }
  dispatchEvent(new Event('online'))
  await sleep(3000)
  expect(called).toHaveBeenCalledOnce()
  collect()
  expect(loaders.map((ref) => !!ref.deref())).toEqual([false])
})
