import { createRef, forwardRef, lazy as reactLazy, memo, Suspense, useId, useMemo } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { chunkError, click, HandWritten, moduleOf, realRoot, sleep, takeOutput } from '#testing'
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
