import { useLayoutEffect } from 'react'
import { act, render, screen } from '@testing-library/react'
import { expect, test, vi } from 'vitest'
import {
  BelayError,
  ErrorBoundary,
  useCaughtErrors,
  useErrorBoundary,
  useErrorBoundaryFallbackProps,
  useErrorBoundaryGroup,
} from '@belay/react'
import { click, HandWritten, inBothModes, probe, takeOutput, Throw, visibleText } from '#testing'

const boom = new Error('boom')
const Fallback = ({ error, reset }) => <button onClick={reset}>{error.message}</button>

function setUp(props) {
  const Hook = probe(useErrorBoundary)
  const app = (children = <Hook />) => (
    <ErrorBoundary fallback={Fallback} {...props}>
      {children}
      <input />
      form
    </ErrorBoundary>
  )
  const { rerender } = render(app())
  return { ...Hook.current, Hook, show: (children) => rerender(app(children)) }
}

inBothModes('setError', () => {
  test('replaces the children, and reports once', () => {
    const onError = vi.fn()
    const { setError } = setUp({ onError })
    act(() => setError(boom))
    expect(visibleText()).toBe('boom')
    expect(onError).toHaveBeenCalledOnce()
    click('boom')
    expect(visibleText()).toBe('form')
  })

  test('is stable, as are clearError and guard', () => {
    const { Hook, show, ...controls } = setUp()
    show(<Hook />)
    expect(Hook.current).toEqual(controls)
  })

  test.each([false, true])('does nothing after unmount (keepChildren: %s)', (keepChildren) => {
    const { setError, show } = setUp({ keepChildren })
    show(null)
    act(() => setError(boom))
    expect(visibleText()).toBe('form')
  })

  test.each([false, true])('works from a first layout effect (keepChildren: %s)', (keepChildren) => {
    function Early() {
      const { setError } = useErrorBoundary()
      useLayoutEffect(() => setError(boom), [setError])
    }
    render(
      <ErrorBoundary fallback="failed" keepChildren={keepChildren}>
        <Early />
      </ErrorBoundary>,
    )
    expect(visibleText()).toBe('failed')
  })

  test('is there through the Consumer', () => {
    render(
      <ErrorBoundary fallback={Fallback}>
        <ErrorBoundary.Consumer>
          {({ setError }) => <button onClick={() => setError('text')}>fail</button>}
        </ErrorBoundary.Consumer>
      </ErrorBoundary>,
    )
    click('fail')
    expect(visibleText()).toBe('text')
  })
})

inBothModes('guard', () => {
  test('passes on arguments and results, and stays synchronous', async () => {
    const { guard } = setUp()
    expect(guard((a, b) => a + b)(1, 2)).toBe(3)
    await expect(guard(async (a) => a)('later')).resolves.toBe('later')
  })

  test.each([
    [
      'throws',
      () => {
        throw boom
      },
    ],
    ['rejects with', () => Promise.reject(boom)],
  ])('shows what the function %s, and gives undefined', async (_, action) => {
    const { guard } = setUp()
    expect(await act(async () => guard(action)())).toBeUndefined()
    expect(visibleText()).toBe('boom')
  })

  const raise = (message) => {
    throw new Error(message)
  }

  test.each([false, true])(
    'called for two items in one handler, loses no error (keepChildren: %s)',
    async (keepChildren) => {
      const heard = []
      const hear = ({ message }) => heard.push(message)
      vi.stubGlobal('reportError', hear)
      const { guard } = setUp({ keepChildren, onError: hear })
      await act(async () => ['first', 'second', null].forEach(guard((item) => item && raise(item))))
      expect(heard.sort()).toEqual(['first', 'second'])
    },
  )

  test('reports a rejection that comes after unmount', async () => {
    const { guard, show } = setUp()
    const saving = guard(() => Promise.reject(new Error('too late')))()
    show(null)
    await saving
    expect([visibleText(), takeOutput(/too late/).length]).toEqual(['form', 1])
  })

  test('takes an AbortError for no failure', async () => {
    const { guard } = setUp()
    await act(() => guard(() => Promise.reject(AbortSignal.abort().reason))())
    expect(visibleText()).toBe('form')
  })

  test("first clears its own hook's error, and not another's", () => {
    const { guard, setError, Hook, show } = setUp({ keepChildren: true })
    const Other = probe(useErrorBoundary)
    show(
      <>
        <Hook />
        <Other />
      </>,
    )
    act(() => Other.current.setError(boom))
    act(() => guard(() => {})())
    act(() => Hook.current.guard(() => {})())
    expect(visibleText()).toBe('boomform')
    act(() => Other.current.guard(() => {})())
    expect(visibleText()).toBe('form')
    expect(setError).not.toBe(Other.current.setError)
  })
})

inBothModes('keepChildren', () => {
  test.each([
    ['clearError', ({ clearError }) => act(clearError), 0],
    ['a reset', () => click('boom'), 1],
  ])('shows the error before the children, which stay mounted, until %s', (_, remove, resets) => {
    const [onError, onReset] = [vi.fn(), vi.fn()]
    const controls = setUp({ keepChildren: true, onError, onReset })
    const input = screen.getByRole('textbox')
    input.focus()
    act(() => controls.setError(boom))
    expect(visibleText()).toBe('boomform')
    expect(onError.mock.calls).toEqual([[boom, { componentStack: '' }]])
    remove(controls)
    expect(visibleText()).toBe('form')
    expect(document.activeElement).toBe(input)
    expect(onReset).toHaveBeenCalledTimes(resets)
  })

  test('an error in the fallback goes to the parent, and the error that it was for is not lost', async () => {
    const reportError = vi.fn()
    vi.stubGlobal('reportError', reportError)
    const Hook = probe(useErrorBoundary)
    render(
      <ErrorBoundary fallback={Fallback}>
        <ErrorBoundary keepChildren fallback={<Throw error="in the fallback" />}>
          <Hook />
        </ErrorBoundary>
      </ErrorBoundary>,
    )
    await act(async () => Hook.current.setError(boom))
    expect([visibleText(), reportError.mock.calls]).toEqual(['in the fallback', [[boom]]])
  })

  test('a newer error takes the place of an older one', () => {
    const { setError } = setUp({ keepChildren: true })
    act(() => setError(boom))
    act(() => setError(new Error('newer')))
    expect(visibleText()).toBe('newerform')
  })

  test("clearError removes another hook's error too", () => {
    const { Hook, show } = setUp({ keepChildren: true })
    const Other = probe(useErrorBoundary)
    show(
      <>
        <Hook />
        <Other />
      </>,
    )
    act(() => Other.current.setError(boom))
    act(() => Hook.current.clearError())
    expect(visibleText()).toBe('form')
  })

  test('a render error still replaces the children, even while an error is shown', () => {
    const { setError, clearError, show } = setUp({ keepChildren: true })
    act(() => setError(boom))
    show(<Throw error={new Error('in render')} />)
    act(clearError)
    expect(visibleText()).toBe('in render')
  })

  test('a late error from unmounted children does not hide a render error', () => {
    const { setError, show } = setUp({ keepChildren: true })
    show(<Throw error={new Error('in render')} />)
    act(() => setError(boom))
    expect(visibleText()).toBe('in render')
  })

  test.each([
    [true, 'outerform'],
    [false, 'outer'],
  ])('shouldCatch picks the boundary, whose own keepChildren (%s) counts', (keepChildren, text) => {
    const Hook = probe(useErrorBoundary)
    render(
      <ErrorBoundary fallback="outer" keepChildren={keepChildren}>
        <ErrorBoundary fallback="inner" shouldCatch={TypeError} keepChildren={!keepChildren}>
          <Hook />
          form
        </ErrorBoundary>
      </ErrorBoundary>,
    )
    act(() => Hook.current.setError(boom))
    expect(visibleText()).toBe(text)
  })
})

inBothModes('a hook in the wrong place', () => {
  const inFallback = (child) => (
    <ErrorBoundary fallback={child}>
      <Throw error={boom} />
    </ErrorBoundary>
  )
  const inChildren = (child) => <ErrorBoundary fallback="swallowed">{child}</ErrorBoundary>

  test.each([
    [useErrorBoundary, (child) => child, /children of an <ErrorBoundary>/],
    [useErrorBoundary, (child) => inChildren(inFallback(child)), /children of an <ErrorBoundary>/],
    [useErrorBoundaryFallbackProps, inChildren, /fallback of an <ErrorBoundary>/],
    [useErrorBoundaryGroup, inChildren, /useErrorBoundaryGroup inside an <ErrorBoundaryGroup>/],
    [useCaughtErrors, inChildren, /useCaughtErrors inside an <ErrorBoundaryGroup>/],
  ])('throws a BelayError that no Belay boundary swallows (%#)', (useHook, place, advice) => {
    const Hook = probe(useHook)
    const onError = vi.fn()
    render(<HandWritten onError={onError}>{place(<Hook />)}</HandWritten>)
    expect(onError.mock.calls[0][0]).toBeInstanceOf(BelayError)
    expect(onError.mock.calls[0][0].message).toMatch(advice)
  })
})

test('in production, a hook in the wrong place is caught like any error', () => {
  vi.stubEnv('NODE_ENV', 'production')
  const Hook = probe(useErrorBoundaryGroup)
  render(
    <ErrorBoundary fallback="caught">
      <Hook />
    </ErrorBoundary>,
  )
  expect(visibleText()).toBe('caught')
})
