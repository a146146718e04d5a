import { Suspense } from 'react'
import { render } from '@testing-library/react'
import { beforeEach, expect, test, vi } from 'vitest'
import { ErrorBoundary, lazy } from '@belay/react'
import { chunkError, moduleOf, pass, setVisibility, takeOutput, visibleText } from '#testing'

beforeEach(() => void vi.useFakeTimers())

async function failed(options, error = chunkError()) {
  const times = []
  const load = vi.fn(async () => {
    times.push(Date.now())
    throw error
  })
  const told = vi.fn()
  const Page = lazy(load, { attempts: 1, onError: told, onRetry: told, recover: told, ...options })
  const view = render(
    <ErrorBoundary fallback="error" onError={told}>
      <Suspense fallback="loading">
        <Page />
      </Suspense>
    </ErrorBoundary>,
  )
  await pass()
  expect(visibleText()).toBe('error')
  takeOutput(/./)
  told.mockClear()
  return { load, times, told, ...view }
}

test('a shown failure is tried again after 2 s, doubling to 30 s, and nobody is told', async () => {
  vi.spyOn(Math, 'random').mockReturnValue(0.5)
  const { load, times, told } = await failed()
  await pass(90_000)
  expect(times.slice(1).map((time, index) => (time - times[index]) / 1000)).toEqual([2, 4, 8, 16, 30, 30])
  expect([visibleText(), told.mock.calls]).toEqual(['error', []])
  load.mockResolvedValue(moduleOf('page'))
  await pass(30_000)
  expect(visibleText()).toBe('page')
})

test('a hidden tab tries nothing until it is shown', async () => {
  const { load } = await failed()
  await setVisibility('hidden')
  await pass(60_000)
  expect(load).toHaveBeenCalledOnce()
  await setVisibility('visible')
  expect(load).toHaveBeenCalledTimes(2)
})

test('the tries end with the fallback', async () => {
  const { load, unmount } = await failed()
  unmount()
  await pass(60_000)
  expect(load).toHaveBeenCalledOnce()
})

test.each([
  ['heal: false', { heal: false }],
  ['a retryIf that says no', { retryIf: () => false }],
  ['a bug in the module', {}, new Error('bug')],
])('there are none with %s', async (_, options, error) => {
  const { load } = await failed(options, error)
  await pass(60_000)
  expect(load).toHaveBeenCalledOnce()
})

test('of many failures a few are tried in turn, and all of them once one has arrived', async () => {
  vi.spyOn(Math, 'random').mockReturnValue(0.5)
  const parts = []
  for (let count = 0; count < 10; count++) {
    const load = vi.fn().mockRejectedValue(chunkError())
    parts.push({ load, Part: lazy(load, { attempts: 1 }) })
  }
  render(
    parts.map(({ Part }, key) => (
      <ErrorBoundary key={key} fallback="error">
        <Suspense>
          <Part />
        </Suspense>
      </ErrorBoundary>
    )),
  )
  await pass()
  takeOutput(/./)
  await pass(61_000)
  expect(parts.map(({ load }) => load.mock.calls.length)).toEqual(Array(10).fill(2))
  for (const { load } of parts) load.mockResolvedValue(moduleOf('part'))
  await pass(30_000)
  expect(visibleText()).toBe('part'.repeat(10))
})
