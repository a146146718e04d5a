import { Suspense } from 'react'
import { act, render } from '@testing-library/react'
import { expect, test, vi } from 'vitest'
import * as belay from '@belay/react'
import { ErrorBoundary, useErrorBoundary } from '@belay/react/compat'
import {
  chunkError,
  fixable,
  HandWritten,
  inBothModes,
  manual,
  moduleOf,
  probe,
  Throw,
  visibleText,
} from '#testing'

inBothModes("compat stands on Belay's boundary", () => {
  test('observers hear it, and groups reset it', () => {
    const [Child, Group] = [fixable(), probe(belay.useErrorBoundaryGroup)]
    const [onError, onReset] = [vi.fn(), vi.fn(Child.fix)]
    render(
      <belay.ErrorBoundary.Observer onError={onError}>
        <belay.ErrorBoundaryGroup>
          <Group />
          <ErrorBoundary fallback="failed" onReset={onReset}>
            <Child />
          </ErrorBoundary>
        </belay.ErrorBoundaryGroup>
      </belay.ErrorBoundary.Observer>,
    )
    act(() => Group.current.reset())
    expect(visibleText()).toBe('fixed')
    expect(onError).toHaveBeenCalledOnce()
    expect(onReset.mock.calls).toEqual([[{ reason: 'imperative-api', args: [] }]])
  })

  test("a framework's control flow passes through", () => {
    render(
      <HandWritten>
        <ErrorBoundary fallback="swallowed">
          <Throw error={{ digest: 'NEXT_REDIRECT;push;/' }} />
        </ErrorBoundary>
      </HandWritten>,
    )
    expect(visibleText()).toBe('retry')
  })

  test('it heals', async () => {
    const load = manual()
    const Page = belay.lazy(load, { attempts: 1 })
    render(
      <ErrorBoundary fallback="failed">
        <Suspense>
          <Page />
        </Suspense>
      </ErrorBoundary>,
    )
    await load.reject(chunkError())
    Page.prefetch()
    await load.resolve(moduleOf('page'))
    expect(visibleText()).toBe('page')
  })

  test.each([
    [ErrorBoundary, belay.useErrorBoundary, 'setError'],
    [belay.ErrorBoundary, useErrorBoundary, 'showBoundary'],
  ])("each entry's hook finds the other's boundary (%#)", (Boundary, useHook, method) => {
    const Hook = probe(useHook)
    render(
      <Boundary fallback="failed">
        <Hook />
      </Boundary>,
    )
    act(() => Hook.current[method](new Error('boom')))
    expect(visibleText()).toBe('failed')
  })
})
