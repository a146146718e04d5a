import { createRef, forwardRef } from 'react'
import { render } from '@testing-library/react'
import { expect, test, vi } from 'vitest'
import * as belay from '@belay/react'
import { inBothModes, Throw, visibleText } from '#testing'

const NAMES = ['ErrorBoundary', 'ErrorBoundaryGroup', 'Suspense', 'AsyncBoundary', 'Delay', 'ClientOnly']

inBothModes('.with', () => {
  test.each(NAMES)('%s.with passes on props and the ref, and is named for both', (name) => {
    const Field = forwardRef((props, ref) => <input ref={ref} {...props} />)
    Field.displayName = 'Field'
    const Wrapped = belay[name].with({}, Field)
    const ref = createRef()
    render(<Wrapped ref={ref} defaultValue="text" />)
    expect(ref.current.value).toBe('text')
    expect(Wrapped.displayName).toBe(`${name}.with(Field)`)
  })

  test("takes a function of the wrapped component's props", () => {
    const Wrapped = belay.ErrorBoundary.with(({ error }) => ({ fallback: `no ${error}` }), Throw)
    render(<Wrapped error="luck" />)
    expect(visibleText()).toBe('no luck')
  })

  test('adds no prop of its own', () => {
    const Plain = vi.fn()
    const Wrapped = belay.ErrorBoundary.with({ fallback: null }, Plain)
    render(<Wrapped id={1} />)
    expect(Plain.mock.lastCall[0]).toStrictEqual({ id: 1 })
  })
})
