import * as React from 'react'
import { act, render } from '@testing-library/react'
import { describe, expect, test, vi } from 'vitest'
import {
  CacheBoundary,
  createResource,
  ErrorBoundary,
  ErrorBoundaryGroup,
  useCaughtErrors,
  useErrorBoundary,
  useErrorBoundaryGroup,
  useResource,
} from '@belay/react'
import { deferred, fixable, inBothModes, pass, probe, visibleText } from '#testing'

const { Activity, Suspense } = React

function inActivity(children, around = (activity) => activity) {
  const app = (mode) => around(mode && <Activity mode={mode}>{children}</Activity>)
  const { rerender } = render(app('visible'))
  return (mode) => act(async () => rerender(app(mode)))
}

describe.runIf(Activity)('React 19', () =>
  inBothModes('a hidden Activity is no unmount', () => {
    test.each([false, true])(
      'a save that fails while hidden shows afterwards (keepChildren: %s)',
      async (keepChildren) => {
        const [Hook, save] = [probe(useErrorBoundary), deferred()]
        const setMode = inActivity(
          <ErrorBoundary fallback="not saved" keepChildren={keepChildren}>
            <Hook />
          </ErrorBoundary>,
        )
        Hook.current.guard(() => save.promise)()
        await setMode('hidden')
        await act(async () => save.reject(new Error('down')))
        await setMode('visible')
        expect(visibleText()).toBe('not saved')
      },
    )

    test('a group resets a hidden boundary, and forgets one that unmounts while hidden', async () => {
      const [Child, Group, List] = [fixable(), probe(useErrorBoundaryGroup), probe(useCaughtErrors)]
      const setMode = inActivity(
        <ErrorBoundary fallback="failed">
          <Child />
        </ErrorBoundary>,
        (activity) => (
          <ErrorBoundaryGroup>
            <Group />
            <List />
            {activity}
          </ErrorBoundaryGroup>
        ),
      )
      await setMode('hidden')
      Child.fix()
      await act(async () => Group.current.reset())
      await setMode('visible')
      expect(visibleText()).toBe('fixed')

      await setMode(null)
      Child.break()
      await setMode('hidden')
      expect(List.current).toHaveLength(1)
      await setMode(null)
      expect(List.current).toEqual([])
    })

    test('a CacheBoundary keeps its values, even beyond gcTime', async () => {
      vi.useFakeTimers()
      const fetcher = vi.fn(async () => 'value')
      const resource = createResource(fetcher, { gcTime: 10 })
      const Reader = () => useResource(resource)[0]
      const setMode = inActivity(
        <CacheBoundary>
          <Suspense>
            <Reader />
          </Suspense>
        </CacheBoundary>,
      )
      await pass(1)
      await setMode('hidden')
      await pass(60_000)
      await setMode('visible')
      expect([visibleText(), fetcher.mock.calls.length]).toEqual(['value', 1])
    })
  }),
)
