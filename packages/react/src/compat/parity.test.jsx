import { Component, createRef, forwardRef, useContext, useEffect } from 'react'
import { act, render } from '@testing-library/react'
import * as peer from 'react-error-boundary'
import { expect, test } from 'vitest'
import * as compat from '@belay/react/compat'
import { click, fixable, HandWritten, inBothModes, notesOf, probe, Throw, visibleText } from '#testing'

const boom = new Error('boom')
const Again = ({ error, resetErrorBoundary }) => (
  <button onClick={() => resetErrorBoundary('a', 1)}>{`again ${error}`}</button>
)

/** Each scenario gets a library, and notes what it sees. */
const scenarios = {
  'the three kinds of fallback'({ ErrorBoundary }, { look }) {
    for (const props of [
      { fallback: 'node' },
      { fallback: null },
      { fallback: undefined },
      { fallbackRender: Again },
      { FallbackComponent: Again },
      { fallback: 'node', fallbackRender: () => 'render', FallbackComponent: Again },
      {},
    ]) {
      render(
        <HandWritten>
          <ErrorBoundary {...props}>
            <Throw error={boom} />
          </ErrorBoundary>
        </HandWritten>,
      )
      look()
    }
  },
  'raw thrown values'({ ErrorBoundary }, { note }) {
    for (const thrown of ['text', 0, null, { status: 404 }, new Error('outer', { cause: 'inner' })]) {
      const onError = (error, info) => note(error === thrown, typeof info.componentStack)
      render(
        <ErrorBoundary onError={onError} fallbackRender={({ error }) => `${error === thrown}`}>
          <Throw error={thrown} />
        </ErrorBoundary>,
      )
    }
    note(visibleText())
  },
  'a reset with arguments, from the fallback and from the ref'({ ErrorBoundary }, { note, look }) {
    const [Child, ref] = [fixable(), createRef()]
    render(
      <ErrorBoundary ref={ref} FallbackComponent={Again} onReset={note}>
        <Child />
      </ErrorBoundary>,
    )
    click(/again/)
    look()
    Child.fix()
    const { resetErrorBoundary } = ref.current
    act(() => resetErrorBoundary('by ref'))
    act(() => resetErrorBoundary('while healthy'))
    look()
    note(ref.current instanceof ErrorBoundary)
  },
  'reset keys'({ ErrorBoundary }, { note, look }) {
    const { rerender } = render(null)
    for (const keys of [[1], [2], [2], [2, 2], undefined, [1], [3]]) {
      rerender(
        <ErrorBoundary fallback="failed" resetKeys={keys} onReset={note} onError={() => note('error')}>
          {keys?.[0] === 2 ? <Throw error={boom} /> : 'fine'}
        </ErrorBoundary>,
      )
      look()
    }
  },
  'the hook in children and fallback'({ ErrorBoundary, useErrorBoundary }, { note, look }) {
    const [InChildren, InFallback] = [probe(useErrorBoundary), probe(useErrorBoundary)]
    render(
      <ErrorBoundary
        fallback={
          <p>
            <InFallback />
            failed
          </p>
        }
        onReset={note}
        onError={(error) => note(error)}
      >
        <InChildren />
        fine
      </ErrorBoundary>,
    )
    note(InChildren.current.error)
    act(() => InChildren.current.resetBoundary())
    act(() => InChildren.current.showBoundary('first'))
    note(InFallback.current.error)
    act(() => InFallback.current.showBoundary('second'))
    note(InFallback.current.error)
    look()
    act(() => InFallback.current.resetBoundary())
    look()
  },
  'the hook with no boundary, and with only a context'({ ErrorBoundaryContext, useErrorBoundary }, { note }) {
    const Hook = probe(useErrorBoundary)
    render(
      <HandWritten onError={({ message }) => note(message.startsWith('ErrorBoundaryContext not found'))}>
        <Hook />
      </HandWritten>,
    )
    render(
      <ErrorBoundaryContext.Provider
        value={{ didCatch: true, error: 'mock', resetErrorBoundary: () => note('reset') }}
      >
        <Hook />
      </ErrorBoundaryContext.Provider>,
    )
    note(Hook.current.error)
    act(() => Hook.current.resetBoundary())
  },
  'the context'({ ErrorBoundary, ErrorBoundaryContext }, { note }) {
    const Context = probe(function useIt() {
      return useContext(ErrorBoundaryContext)
    })
    const Child = fixable()
    render(
      <ErrorBoundary fallback={<Context />} onReset={note}>
        <Child />
        <Context />
      </ErrorBoundary>,
    )
    note(Context.current.didCatch, Context.current.error.message)
    Child.fix()
    act(() => Context.current.resetErrorBoundary(1))
    note(Context.current.didCatch, Context.current.error)
  },
  'a fallback that throws in its first render'({ ErrorBoundary }, { note, look }) {
    render(
      <ErrorBoundary FallbackComponent={Again}>
        <ErrorBoundary onError={note} fallback={<Throw error="second" />}>
          <Throw error={boom} />
        </ErrorBoundary>
      </ErrorBoundary>,
    )
    look()
  },
  'an error in an effect'({ ErrorBoundary }, { look }) {
    const Effect = () =>
      useEffect(() => {
        throw boom
      })
    render(
      <ErrorBoundary FallbackComponent={Again}>
        <Effect />
      </ErrorBoundary>,
    )
    look()
  },
  withErrorBoundary({ withErrorBoundary }, { note, look }) {
    class Named extends Component {
      render = () => this.props.text
    }
    const [Wrapped, ref] = [withErrorBoundary(Named, { fallback: 'failed' }), createRef()]
    const Failing = withErrorBoundary(Throw, { fallback: 'failed' })
    render(
      <>
        <Wrapped ref={ref} text="fine" />
        <Failing error={boom} />
      </>,
    )
    look()
    note(
      ref.current instanceof Named,
      Wrapped.displayName,
      withErrorBoundary(
        forwardRef((_, inner) => <p ref={inner} />),
        {},
      ).displayName,
    )
  },
  getErrorMessage({ getErrorMessage }, { note }) {
    note(
      ...[
        'text',
        '',
        boom,
        { message: 'object' },
        { message: 1 },
        {},
        null,
        undefined,
        5,
        Object.assign(() => {}, { message: 'f' }),
      ].map(getErrorMessage),
    )
  },
}

inBothModes('compat does what react-error-boundary does', () => {
  test.each(Object.entries(scenarios))('%s', async (_, scenario) => {
    expect(await notesOf(scenario, compat)).toEqual(await notesOf(scenario, peer))
  })
})

test('every export of react-error-boundary is here', () => {
  expect(Object.keys(compat).sort()).toEqual(
    Object.keys(peer)
      .filter((name) => name !== 'default')
      .sort(),
  )
})
