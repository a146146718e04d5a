import { Profiler, Suspense } from 'react'
import { act, render } from '@testing-library/react'
import { expect, test, vi } from 'vitest'
import {
  ErrorBoundary,
  ErrorBoundaryGroup,
  useCaughtErrors,
  useErrorBoundary,
  useErrorBoundaryGroup,
} from '@belay/react'
import { click, fixable, inBothModes, probe, Throw, visibleText } from '#testing'

const ResetAll = ({ label }) => (
  <ErrorBoundaryGroup.Consumer>
    {({ reset }) => <button onClick={reset}>{label}</button>}
  </ErrorBoundaryGroup.Consumer>
)

inBothModes('a group', () => {
  test('resets its boundaries and nested groups, but not past blockOutside, nor outwards', () => {
    const Child = fixable('+')
    const boundary = (
      <ErrorBoundary fallback="-">
        <Child />
      </ErrorBoundary>
    )
    render(
      <>
        {boundary}
        <ErrorBoundaryGroup>
          <ResetAll label="a" />
          {boundary}
          <ErrorBoundaryGroup>{boundary}</ErrorBoundaryGroup>
          <ErrorBoundaryGroup blockOutside>
            <ResetAll label="b" />
            {boundary}
            <ErrorBoundaryGroup>{boundary}</ErrorBoundaryGroup>
          </ErrorBoundaryGroup>
        </ErrorBoundaryGroup>
      </>,
    )
    Child.fix()
    click('a')
    expect(visibleText()).toBe('-a++b--')
    click('b')
    expect(visibleText()).toBe('-a++b++')
  })

  test('renders no healthy boundary and no caller of its hook', () => {
    const Child = fixable()
    const Group = probe(useErrorBoundaryGroup)
    const onRender = vi.fn()
    render(
      <ErrorBoundaryGroup>
        <Profiler id="healthy" onRender={onRender}>
          <Group />
          <ErrorBoundary fallback={null} />
        </Profiler>
        <ErrorBoundary fallback={null}>
          <Child />
        </ErrorBoundary>
      </ErrorBoundaryGroup>,
    )
    onRender.mockClear()
    Child.fix()
    act(() => Group.current.reset())
    expect(visibleText()).toBe('fixed')
    expect(onRender).not.toHaveBeenCalled()
  })

  test('reaches a boundary that Suspense has hidden, and none that has unmounted', () => {
    const Group = probe(useErrorBoundaryGroup)
    const [hidden, gone] = [vi.fn(), vi.fn()]
    const never = new Promise(() => {})
    const failed = (onReset) => (
      <ErrorBoundary fallback={null} onReset={onReset}>
        <Throw error="x" />
      </ErrorBoundary>
    )
    const app = (isLater) => (
      <ErrorBoundaryGroup>
        <Group />
        <Suspense>
          {failed(hidden)}
          {isLater && <Throw error={never} />}
        </Suspense>
        {!isLater && failed(gone)}
      </ErrorBoundaryGroup>
    )
    render(app(false)).rerender(app(true))
    act(() => Group.current.reset())
    expect(hidden).toHaveBeenCalledOnce()
    expect(gone).not.toHaveBeenCalled()
  })
})

inBothModes('useCaughtErrors', () => {
  function setUp() {
    const hooks = [0, 1, 2].map(() => probe(useErrorBoundary))
    const [inGroup, nested, outside] = hooks.map((Hook, index) => (
      <ErrorBoundary key={index} fallback={null}>
        <Hook />
      </ErrorBoundary>
    ))
    const [List, Bystander] = [probe(useCaughtErrors), probe(useErrorBoundaryGroup)]
    const app = (hasNested) => (
      <>
        <ErrorBoundaryGroup>
          <List />
          <Bystander />
          {inGroup}
          {hasNested && <ErrorBoundaryGroup>{nested}</ErrorBoundaryGroup>}
        </ErrorBoundaryGroup>
        {outside}
      </>
    )
    const { rerender } = render(app(true))
    return {
      List,
      Bystander,
      fail: (index, message) => act(() => hooks[index].current.setError(new Error(message))),
      messages: () => List.current.map(({ error }) => error.message),
      removeNested: () => rerender(app(false)),
    }
  }

  test('lists the failed boundaries of nested groups too, oldest first, until they reset or go', () => {
    const { List, fail, messages, removeNested } = setUp()
    expect(messages()).toEqual([])
    fail(1, 'nested')
    fail(0, 'own')
    expect(messages()).toEqual(['nested', 'own'])
    act(() => List.current[1].reset())
    expect(messages()).toEqual(['nested'])
    removeNested()
    expect(messages()).toEqual([])
  })

  test('lists a boundary that failed as the page first rendered', () => {
    const List = probe(useCaughtErrors)
    render(
      <ErrorBoundaryGroup>
        <List />
        <ErrorBoundary fallback={null}>
          <Throw error="early" />
        </ErrorBoundary>
      </ErrorBoundaryGroup>,
    )
    expect(List.current.map(({ error }) => error.cause)).toEqual(['early'])
  })

  test('renders only its callers, and only when their own list changes', () => {
    const { List, Bystander, fail } = setUp()
    const before = [List.renders, Bystander.renders]
    fail(2, 'outside')
    expect(List.renders).toBe(before[0])
    fail(0, 'own')
    expect(List.renders).toBeGreaterThan(before[0])
    expect(Bystander.renders).toBe(before[1])
  })
})
