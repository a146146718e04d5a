import {
  createRef,
  forwardRef,
  lazy as reactLazy,
  memo,
  Suspense,
  useEffect,
  useId,
  useMemo,
  useState,
} from 'react'
import { describe, expect, test, vi } from 'vitest'
import { chunkError, click, HandWritten, moduleOf, realRoot, sleep, Slow, takeOutput } from '#testing'
import { createStandIn, loaderTries } from './standIn'

const standIn = createStandIn({ backoff: 0, retry: false }, loaderTries)

function rendered(ui, onError) {
  const root = realRoot()
  root.render(
    <HandWritten onError={onError}>
      <Suspense fallback="wait">{ui}</Suspense>
    </HandWritten>,
  )
  return root
}

describe.each([
  ["React's lazy", reactLazy],
  ['the stand-in', standIn],
])('%s', (_, lazy) => {
  test('gives its part the props and the ref', async () => {
    const Inner = memo(forwardRef(({ text }, ref) => <p ref={ref}>{text}</p>))
    const Part = lazy(async () => ({ default: Inner }))
    const ref = createRef()
    await rendered(<Part text="part" ref={ref} />).shows('part')
    expect(ref.current.tagName).toBe('P')
  })

  test('keeps the state of its part when the parent renders again', async () => {
    const Part = lazy(async () => ({
      default: function WithId() {
        return useId()
      },
    }))
    const root = realRoot()
    const render = (text) => root.render(<Suspense>{[text, <Part key="part" />]}</Suspense>)
    render('first ')
    await vi.waitFor(() => expect(root.text()).toMatch(/^first ./))
    const id = root.text().slice('first '.length)
    render('second ')
    await root.shows(`second ${id}`)
  })

  test('keeps an error that is no chunk error, and calls its loader once', async () => {
    const error = new Error('bug')
    const load = vi.fn().mockRejectedValueOnce(error).mockResolvedValue(moduleOf('half made'))
    const Part = lazy(load)
    const onError = vi.fn()
    await rendered(<Part />, onError).shows('retry')
    click('retry')
    await vi.waitFor(() => expect(onError.mock.calls).toEqual([[error], [error]]))
    expect(load).toHaveBeenCalledOnce()
    takeOutput(/./)
  })

  test('is an object that a helper can recognise and preload', async () => {
    const load = vi.fn(async () => moduleOf('part'))
    const Part = lazy(load)
    expect(Part.$$typeof).toBe(Symbol.for('react.lazy'))
    try {
      Part._init(Part._payload)
    } catch (loading) {
      await loading
    }
    expect(load).toHaveBeenCalledOnce()
    const root = realRoot()
    root.render(<Part />)
    await root.shows('part')
  })

  test('shows a slow page with a lazy in it, with no Suspense above, beside a component that keeps updating', async () => {
    const Inner = lazy(() => sleep(300).then(() => moduleOf('inner')))
    const Page = () => [<Slow key="slow" ms={30} />, <Inner key="inner" />]
    const Outer = lazy(() => sleep(300).then(() => ({ default: Page })))
    function Clock() {
      const [, setTime] = useState(0)
      useEffect(() => {
        const timer = setInterval(() => setTime(Date.now()), 16)
        return () => clearInterval(timer)
      }, [])
      return 'clock '
    }
    const root = realRoot()
    root.render([<Clock key="clock" />])
    await root.shows('clock ')
    root.render([<Clock key="clock" />, <Outer key="page" />])
    await root.shows('clock inner')
  })

  test.runIf(process.env.REACT_MAJOR === '19')('finishes when a render makes it anew each time', async () => {
    const load = async () => moduleOf('part')
    function Owner() {
      const made = useMemo(() => ({ Part: lazy(load) }), [])
      return <made.Part />
    }
    await rendered(<Owner />).shows('part')
  })
})

test('the stand-in keeps a bug that a prefetch has met', async () => {
  const load = vi.fn().mockRejectedValueOnce(new Error('bug')).mockResolvedValue(moduleOf('half made'))
  const Part = standIn(load)
  await Part.prefetch()
  await rendered(<Part />).shows('retry')
  takeOutput(/./)
})

test('the stand-in loads again after a chunk error', async () => {
  vi.stubGlobal('fetch', async () => ({ status: 503 }))
  const load = vi.fn(() => Promise.reject(chunkError()))
  const Part = standIn(load)
  const root = rendered(<Part />)
  await root.shows('retry')
  await sleep(10)
  load.mockResolvedValue(moduleOf('part'))
  click('retry')
  await root.shows('part')
  expect(load).toHaveBeenCalledTimes(4)
  takeOutput(/./)
})

describe('after a chunk error', () => {
  const failingPart = () => {
    vi.stubGlobal('fetch', async () => ({ status: 503 }))
    const load = vi.fn(() => sleep(10).then(() => Promise.reject(chunkError())))
    return { load, Part: createStandIn({ attempts: 1, retry: false }, loaderTries)(load) }
  }
  const guarded = (ui) => <HandWritten children={<Suspense fallback="wait">{ui}</Suspense>} />

  test('a user who leaves and comes back at once, with no click, gets a new load', async () => {
    const [{ load, Part }, root] = [failingPart(), realRoot()]
    root.render(guarded(<Part />))
    await root.shows('retry')
    load.mockResolvedValue(moduleOf('part'))
    root.render('home')
    await root.shows('home')
    root.render(guarded(<Part />))
    await root.shows('part')
    takeOutput(/./)
  })

  test('a render that takes two seconds loads once', async () => {
    const [{ load, Part }, root] = [failingPart(), realRoot()]
    root.render(guarded([<Slow key="slow" ms={2000} parts={200} />, <Part key="part" />]))
    await root.shows('retry')
    expect(load).toHaveBeenCalledOnce()
    takeOutput(/./)
  })

  test('a part that is the direct child of its boundary is caught there again after a reset', async () => {
    const [{ load, Part }, root, onOuterError] = [failingPart(), realRoot(), vi.fn()]
    const inner = <HandWritten children={<Part />} />
    root.render(
      <HandWritten onError={onOuterError} children={<Suspense fallback="wait">{inner}</Suspense>} />,
    )
    await root.shows('retry')
    click('retry')
    await vi.waitFor(() => expect(load).toHaveBeenCalledTimes(2))
    await sleep(700)
    expect([root.text(), onOuterError.mock.calls]).toEqual(['retry', []])
    takeOutput(/./)
  })
})
