import {
  Component,
  createRef,
  forwardRef,
  lazy as reactLazy,
  memo,
  startTransition,
  Suspense,
  useEffect,
  useLayoutEffect,
  useState,
} from 'react'
import { createPortal } from 'react-dom'
import { act, fireEvent, render, screen } from '@testing-library/react'
import { expect, test, vi } from 'vitest'
import {
  DefaultPropsProvider,
  Delay,
  ErrorBoundary,
  SuspenseImage,
  useErrorBoundary,
  useErrorBoundaryFallbackProps,
} from '@belay/react'
import {
  click,
  fixable,
  HandWritten,
  inBothModes,
  pass,
  probe,
  Retry,
  takeOutput,
  Throw,
  visibleText,
} from '#testing'

const boom = new Error('boom')
const Message = ({ error }) => error.message
const failing = (props, error = boom) => (
  <ErrorBoundary {...props}>
    <Throw error={error} />
  </ErrorBoundary>
)

inBothModes('the fallback', () => {
  class ClassFallback extends Component {
    render = () => this.props.error.message
  }

  test.each([
    ['a node', <p key="node">boom</p>],
    ['text', 'boom'],
    ['an array', ['bo', 'om']],
    ['a portal', createPortal('boom', document.body)],
    ['a function', Message],
    ['memo', memo(Message)],
    ['forwardRef', forwardRef(({ error }, ref) => <p ref={ref}>{error.message}</p>)],
    ['a class', ClassFallback],
    ['React.lazy', reactLazy(async () => ({ default: Message }))],
  ])('can be %s', async (_, fallback) => {
    await act(async () => render(<Suspense>{failing({ fallback })}</Suspense>))
    expect(visibleText()).toBe('boom')
  })

  test('can be null, which beats a default', () => {
    render(
      <DefaultPropsProvider defaultProps={{ ErrorBoundary: { fallback: 'default' } }}>
        page{failing({ fallback: null })}
      </DefaultPropsProvider>,
    )
    expect(visibleText()).toBe('page')
  })

  test('comes from DefaultProps when left out, and follows them as they change', () => {
    const boundary = failing()
    const app = (fallback) => (
      <DefaultPropsProvider defaultProps={{ ErrorBoundary: { fallback } }}>{boundary}</DefaultPropsProvider>
    )
    const { rerender } = render(app('sorry'))
    expect(visibleText()).toBe('sorry')
    rerender(app('désolé'))
    expect(visibleText()).toBe('désolé')
  })

  test('left out with no default, sends the error to the parent unreported', () => {
    const onError = vi.fn()
    render(<ErrorBoundary fallback="outer">{failing({ onError })}</ErrorBoundary>)
    expect(visibleText()).toBe('outer')
    expect(onError).not.toHaveBeenCalled()
  })

  test('written inline, keeps its DOM and state when the parent renders, and sees new values', () => {
    const app = (label) =>
      failing({
        fallback: function Inline() {
          const [text, setText] = useState('')
          return <input aria-label={label} value={text} onChange={(event) => setText(event.target.value)} />
        },
      })
    const { rerender } = render(app('first'))
    const input = screen.getByLabelText('first')
    fireEvent.change(input, { target: { value: 'typed' } })
    rerender(app('second'))
    expect(screen.getByLabelText('second')).toBe(input)
    expect(input.value).toBe('typed')
  })

  test('can be swapped for one with other hooks', () => {
    const OneHook = () => useState('one')[0]
    const TwoHooks = () => useState('two')[0] + useState(' hooks')[0]
    render(failing({ fallback: OneHook })).rerender(failing({ fallback: TwoHooks }))
    expect(visibleText()).toBe('two hooks')
  })

  const withHooks = (useText) => () => useText()
  const useOne = () => useState('one')[0]
  const useTwo = () => useState('two')[0] + useState(' hooks')[0]
  test.each([
    ['bound', useOne.bind(null), useTwo.bind(null)],
    ['made by one factory', withHooks(useOne), withHooks(useTwo)],
  ])('can be swapped for one with other hooks and the same text: %s', (_, first, second) => {
    const { rerender } = render(failing({ fallback: first }))
    rerender(failing({ fallback: second }))
    expect(visibleText()).toMatch(/ hooks$/)
    rerender(failing({ fallback: first }))
    expect(visibleText()).toBe('one')
    takeOutput(/hooks/i)
  })

  test('gives its props to a hook at any depth', () => {
    const Props = probe(useErrorBoundaryFallbackProps)
    const Child = fixable('fixed', boom)
    render(
      <ErrorBoundary
        fallback={
          <ErrorBoundary fallback={null}>
            <Props />
          </ErrorBoundary>
        }
      >
        <Child />
      </ErrorBoundary>,
    )
    expect(Props.current.error).toBe(boom)
    Child.fix()
    act(() => Props.current.reset())
    expect(visibleText()).toBe('fixed')
  })

  test('that throws in its first render sends that very value to the parent', () => {
    const onError = vi.fn()
    render(<HandWritten onError={onError}>{failing({ fallback: <Throw error="second" /> })}</HandWritten>)
    expect(onError.mock.calls).toEqual([['second']])
  })

  test.each([
    ['a later render', ({ error }) => <Throw error={error} />],
    [
      'an effect',
      function InEffect({ error }) {
        useEffect(() => {
          throw error
        })
      },
    ],
  ])('that throws in %s sends the error to the parent', (_, Thrower) => {
    const second = new Error('second')
    function Fallback() {
      const [isBroken, setIsBroken] = useState(false)
      return isBroken ? <Thrower error={second} /> : <button onClick={() => setIsBroken(true)}>break</button>
    }
    const onError = vi.fn()
    render(<ErrorBoundary fallback={Message}>{failing({ fallback: Fallback, onError })}</ErrorBoundary>)
    click('break')
    expect(visibleText()).toBe('second')
    expect(onError.mock.calls.map(([error]) => error)).toEqual([boom])
  })
})

inBothModes('shouldCatch', () => {
  class HttpFailure extends Error {}
  function Transpiled() {
    return Object.setPrototypeOf(new Error('old'), Transpiled.prototype)
  }
  Transpiled.prototype = Object.create(Error.prototype)
  class NotAnError {}
  const throwing = () => {
    throw new Error('a bad matcher')
  }

  test.each([
    ['true', true, boom, 'inner'],
    ['false', false, boom, 'outer'],
    ['null', null, boom, 'outer'],
    ['its class', HttpFailure, new HttpFailure(), 'inner'],
    ['another class', HttpFailure, boom, 'outer'],
    ['Error, of a plain object', Error, { message: 'plain' }, 'outer'],
    ['a built-in class', TypeError, boom, 'outer'],
    ['its transpiled class', Transpiled, new Transpiled(), 'inner'],
    ['another transpiled class', Transpiled, boom, 'outer'],
    ['a class that is no Error', NotAnError, new NotAnError(), 'inner'],
    ['a predicate that agrees', (error) => error.message === 'boom', boom, 'inner'],
    [
      'a predicate that declines',
      function declines() {
        return false
      },
      boom,
      'outer',
    ],
    ['a predicate that throws', throwing, boom, 'outer'],
    ['an array with a match', [false, throwing, HttpFailure], new HttpFailure(), 'inner'],
    ['an array with none', [false, HttpFailure], boom, 'outer'],
  ])('given %s', (_, shouldCatch, error, catcher) => {
    const heard = []
    render(
      <ErrorBoundary fallback="outer" onError={(caught) => heard.push(['outer', caught])}>
        {failing(
          { fallback: 'inner', shouldCatch, onError: (caught) => heard.push(['inner', caught]) },
          error,
        )}
      </ErrorBoundary>,
    )
    expect(visibleText()).toBe(catcher)
    expect(heard).toEqual([[catcher, error]])
  })

  test('loses no declined error when two arrive in one commit', () => {
    function InEffect({ error }) {
      useLayoutEffect(() => {
        throw error
      })
    }
    render(
      <ErrorBoundary fallback={Message}>
        <ErrorBoundary fallback="inner" shouldCatch={HttpFailure}>
          <InEffect error={boom} />
          <InEffect error={new HttpFailure()} />
        </ErrorBoundary>
      </ErrorBoundary>,
    )
    expect(visibleText()).toBe('boom')
  })
})

inBothModes('what was thrown', () => {
  test.each([null, 'text', 0, false, Symbol('symbol')])(
    'the primitive %s arrives as the cause of one Error',
    (thrown) => {
      const onError = vi.fn()
      const Props = probe(useErrorBoundaryFallbackProps)
      render(failing({ fallback: <Props />, onError }, thrown))
      expect(Props.current.error).toBeInstanceOf(Error)
      expect(Props.current.error.cause).toBe(thrown)
      expect(onError.mock.calls[0][0]).toBe(Props.current.error)
    },
  )

  test('an object arrives as it is, with the component stack', () => {
    const thrown = Object.freeze({ status: 404 })
    const onError = vi.fn()
    render(failing({ fallback: null, onError }, thrown))
    expect(onError).toHaveBeenCalledOnce()
    expect(onError.mock.calls[0][0]).toBe(thrown)
    expect(onError.mock.calls[0][1].componentStack).toContain('Throw')
  })

  test('a declined primitive travels on as itself', () => {
    const onError = vi.fn()
    render(
      <HandWritten onError={onError}>{failing({ fallback: null, shouldCatch: false }, 'text')}</HandWritten>,
    )
    expect(onError.mock.calls).toEqual([['text']])
  })

  const withDigest = (digest) => Object.assign(new Error('control flow'), { digest })
  test.each([
    withDigest('NEXT_REDIRECT;replace;/home;307;'),
    withDigest('NEXT_HTTP_ERROR_FALLBACK;404'),
    withDigest('NEXT_NOT_FOUND'),
    withDigest('BAILOUT_TO_CLIENT_SIDE_RENDERING'),
    withDigest('REACT_ROUTER_ERROR:REDIRECT:{}'),
    { isNotFound: true },
  ])('control flow passes through unreported (%#)', (error) => {
    const [onError, outer] = [vi.fn(), vi.fn()]
    render(
      <HandWritten onError={outer}>
        <ErrorBoundary.Observer onError={onError}>
          {failing({ fallback: null, onError }, error)}
        </ErrorBoundary.Observer>
      </HandWritten>,
    )
    expect(outer.mock.calls).toEqual([[error]])
    expect(onError).not.toHaveBeenCalled()
  })

  test.each([
    ['an image without a source', <SuspenseImage key="" src={null} />],
    ['a negative delay', <Delay key="" ms={-1} />],
  ])('bad data is caught like any error: %s', (_, child) => {
    render(<ErrorBoundary fallback={({ error }) => error.name}>{child}</ErrorBoundary>)
    expect(visibleText()).toBe('BelayError')
  })

  test("a Server Component's own digest, and a cycle of causes, are ordinary errors", () => {
    const error = withDigest('1234567')
    error.cause = error
    render(failing({ fallback: 'caught' }, error))
    expect(visibleText()).toBe('caught')
  })
})

inBothModes('resetting', () => {
  test('calls onReset once, before the children render again', () => {
    const Child = fixable()
    const onReset = vi.fn(Child.fix)
    const ref = createRef()
    render(
      <ErrorBoundary ref={ref} fallback="failed" onReset={onReset}>
        <Child />
      </ErrorBoundary>,
    )
    act(() => {
      ref.current.reset()
      ref.current.reset()
    })
    expect(visibleText()).toBe('fixed')
    act(() => ref.current.reset())
    expect(onReset.mock.calls).toEqual([[]])
  })

  test.each([
    [[1], [2], true],
    [[1], [1, 2], true],
    [undefined, [1], true],
    [[0], [-0], true],
    [[NaN], [NaN], false],
    [[], undefined, false],
  ])('resetKeys from %j to %j: %s', (before, after, isReset) => {
    const Child = fixable()
    const app = (keys) => (
      <ErrorBoundary fallback="failed" resetKeys={keys}>
        <Child />
      </ErrorBoundary>
    )
    const { rerender } = render(app(before))
    Child.fix()
    rerender(app(after))
    expect(visibleText()).toBe(isReset ? 'fixed' : 'failed')
  })

  test('the change of keys that caused the error does not reset', () => {
    const [onReset, onError] = [vi.fn(), vi.fn()]
    const app = (id) => (
      <ErrorBoundary fallback="failed" resetKeys={[id]} {...{ onReset, onError }}>
        {id === 2 ? <Throw error={boom} /> : id}
      </ErrorBoundary>
    )
    render(app(1)).rerender(app(2))
    expect(onReset).not.toHaveBeenCalled()
    expect(onError).toHaveBeenCalledOnce()
  })

  test('a loop through onError ends too', () => {
    vi.useFakeTimers()
    const [ref, onReset] = [createRef(), vi.fn()]
    const app = (children) => (
      <ErrorBoundary ref={ref} fallback="failed" onReset={onReset} onError={() => ref.current.reset()}>
        {children}
      </ErrorBoundary>
    )
    render(app()).rerender(app(<Throw error={boom} />))
    expect([visibleText(), onReset.mock.calls.length, takeOutput(/reset 20 times/).length]).toEqual([
      'failed',
      20,
      1,
    ])
  })

  test.each([21, 30, 200])('keys dragged through %i values recover on the last', async (last) => {
    vi.useFakeTimers()
    const app = (value) => (
      <ErrorBoundary fallback="failed" resetKeys={[value]}>
        {value < last ? <Throw error={boom} /> : 'good'}
      </ErrorBoundary>
    )
    const { rerender } = render(app(0))
    for (let value = 1; value <= last; value++) {
      rerender(app(value))
      await pass(20)
    }
    await pass(100)
    expect(visibleText()).toBe('good')
  })

  test('a loop through resetKeys ends for good', async () => {
    vi.useFakeTimers()
    const onReset = vi.fn()
    function App() {
      const [errors, setErrors] = useState(0)
      return failing({
        fallback: 'failed',
        resetKeys: [errors],
        onReset,
        onError: () => setErrors(errors + 1),
      })
    }
    render(<App />)
    for (let step = 0; step < 30; step++) await pass(100)
    expect([visibleText(), onReset.mock.calls.length, vi.getTimerCount()]).toEqual(['failed', 23, 0])
    expect(takeOutput(/reset 20 times/)).toHaveLength(1)
  })

  test('works inside a transition', () => {
    const Child = fixable()
    render(
      <ErrorBoundary fallback={({ reset }) => <Retry reset={() => startTransition(reset)} />}>
        <Child />
      </ErrorBoundary>,
    )
    Child.fix()
    click('retry')
    expect(visibleText()).toBe('fixed')
  })

  test.each([useEffect, useLayoutEffect])(
    'a loop ends after 20 resets, with one warning, and a later reset works (%#)',
    (useAnEffect) => {
      vi.useFakeTimers()
      const Child = fixable()
      const onReset = vi.fn()
      function Eager({ reset }) {
        useAnEffect(reset, [reset])
        return <Retry reset={reset} />
      }
      render(
        <ErrorBoundary fallback={Eager} onReset={onReset}>
          <Child />
        </ErrorBoundary>,
      )
      click('retry')
      expect(onReset).toHaveBeenCalledTimes(20)
      expect(takeOutput(/reset 20 times/)).toHaveLength(1)
      Child.fix()
      vi.advanceTimersByTime(1000)
      click('retry')
      expect(visibleText()).toBe('fixed')
    },
  )
})

inBothModes('observers', () => {
  function observed(callbacks, child) {
    return (
      <ErrorBoundary.Observer {...callbacks('outer')}>
        <ErrorBoundary fallback="healthy parent" {...callbacks('parent')}>
          <ErrorBoundary.Observer {...callbacks('inner')}>
            <ErrorBoundary fallback={Retry} {...callbacks('own')}>
              {child}
            </ErrorBoundary>
          </ErrorBoundary.Observer>
        </ErrorBoundary>
      </ErrorBoundary.Observer>
    )
  }

  test.each([
    ['reportError', (seen) => vi.stubGlobal('reportError', (error) => seen.push(error.message))],
    [
      'console.error',
      (seen) => console.error.mockImplementation((error) => error.cause && seen.push(error.message)),
    ],
  ])('hear after the boundary, inside out, and what they throw goes to %s', (_, listen) => {
    const seen = []
    listen(seen)
    const thrower = (text) => () => {
      throw new Error(text, { cause: 'callback' })
    }
    const Child = fixable()
    render(
      observed(
        (name) => ({ onError: thrower(`${name} error`), onReset: thrower(`${name} reset`) }),
        <Child />,
      ),
    )
    Child.fix()
    click('retry')
    expect(seen).toEqual([
      'own error',
      'inner error',
      'outer error',
      'own reset',
      'inner reset',
      'outer reset',
    ])
    expect(visibleText()).toBe('fixed')
  })

  test('catch nothing', () => {
    const onError = vi.fn()
    render(
      <HandWritten>
        <ErrorBoundary.Observer onError={onError}>
          <Throw error={boom} />
        </ErrorBoundary.Observer>
      </HandWritten>,
    )
    expect(visibleText()).toBe('retry')
    expect(onError).not.toHaveBeenCalled()
  })
})

inBothModes('a healthy boundary', () => {
  test('is two fibers', () => {
    render(
      <main>
        <ErrorBoundary fallback={null}>
          <p>one</p>
          <p>two</p>
        </ErrorBoundary>
      </main>,
    )
    const element = screen.getByText('one')
    const fiber = element[Object.keys(element).find((key) => key.startsWith('__reactFiber'))]
    expect(fiber.return.return.return.type).toBe('main')
  })

  test("does not render a memoised child that uses its hooks at a parent's render", () => {
    const Child = probe(useErrorBoundary)
    const Memoised = memo(Child)
    const app = () => (
      <DefaultPropsProvider defaultProps={{}}>
        <ErrorBoundary.Observer onError={() => {}}>
          <ErrorBoundary fallback={() => null} resetKeys={[{}]}>
            <Memoised />
          </ErrorBoundary>
        </ErrorBoundary.Observer>
      </DefaultPropsProvider>
    )
    const { rerender } = render(app())
    const { renders } = Child
    rerender(app())
    expect(Child.renders).toBe(renders)
  })
})
