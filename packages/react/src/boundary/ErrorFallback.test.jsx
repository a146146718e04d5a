import { useState } from 'react'
import { act, render, screen } from '@testing-library/react'
import { expect, test, vi } from 'vitest'
import { AsyncBoundary, ErrorBoundary, ErrorFallback, lazy, useOnlineStatus } from '@belay/react'
import {
  chunkError,
  click,
  fixable,
  forgetTab,
  inBothModes,
  manual,
  setOnline,
  Throw,
  visibleText,
} from '#testing'

const sentence = () => screen.getByRole('alert').querySelector('p').textContent

inBothModes('ErrorFallback', () => {
  test.each([
    ['a component', ErrorFallback],
    ['an element', <ErrorFallback key="element" />],
  ])('retries when given as %s', (_, fallback) => {
    const Child = fixable()
    render(
      <ErrorBoundary fallback={fallback}>
        <Child />
      </ErrorBoundary>,
    )
    expect(sentence()).toBe('Something went wrong.')
    Child.fix()
    click('Try again')
    expect(visibleText()).toBe('fixed')
  })

  test.each(['code', 'digest'])('shows an error whose %s is a symbol', (field) => {
    const Child = () => {
      throw Object.assign(new Error('odd'), { [field]: Symbol('odd') })
    }
    render(
      <ErrorBoundary fallback={ErrorFallback}>
        <Child />
      </ErrorBoundary>,
    )
    expect(sentence()).toBe('Something went wrong.')
  })

  test('shows an error whose message and stack cannot become text', () => {
    render(
      <ErrorFallback error={{ message: Object.create(null), stack: Object.create(null) }} reset={() => {}} />,
    )
    expect(visibleText()).toBe('Something went wrong.Try againDetailsNo stack.')
  })

  test('with no reset, says in development how to give it one', () => {
    const { rerender } = render(<ErrorFallback />)
    expect(visibleText()).toMatch(/Pass it a reset prop.*RouteError/)
    vi.stubEnv('NODE_ENV', 'production')
    rerender(<ErrorFallback />)
    expect(visibleText()).toBe('Something went wrong.')
  })

  test('has its children after its buttons, and adds a style to its look or to a class', () => {
    const props = { reset() {}, style: { padding: 0 }, children: <a href="/">Home</a> }
    const { rerender } = render(<ErrorFallback {...props} />)
    const { style } = screen.getByRole('alert')
    expect([visibleText(), style.padding, style.display]).toEqual([
      'Something went wrong.Try againHome',
      '0px',
      'flex',
    ])
    rerender(<ErrorFallback {...props} className="own" />)
    expect(style.cssText).toBe('padding: 0px;')
  })

  test('has another sentence for a chunk error, and another while offline', async () => {
    render(<ErrorFallback error={chunkError()} />)
    expect(sentence()).toMatch(/did not load/)
    await setOnline(false)
    expect(sentence()).toMatch(/offline/)
  })

  test.each([
    ['passes the focus to the next button', () => {}, 'BUTTON'],
    ['takes the focus from nowhere else', () => screen.getByRole('textbox').focus(), 'INPUT'],
  ])('after a retry that fails, %s', async (_, meanwhile, tagName) => {
    const load = manual()
    const Page = lazy(load, { attempts: 1 })
    render(
      <>
        <input />
        <AsyncBoundary>
          <Page />
        </AsyncBoundary>
      </>,
    )
    await load.reject(new Error('first'))
    expect(document.activeElement).toBe(document.body)
    screen.getByRole('button').focus()
    click('Try again')
    meanwhile()
    await load.reject(new Error('second'))
    expect(document.activeElement.tagName).toBe(tagName)
  })

  test.each([
    ['its own content', 'inside', 'Try again'],
    ['elsewhere on the page', 'outside', 'outside'],
    ['something else that goes at the same time', 'dialog', undefined],
  ])('after a crash with the focus in %s, that is on %s', (_, focused, expected) => {
    const Child = ({ hasCrashed }) =>
      hasCrashed ? <Throw error={new Error('crash')} /> : <button>inside</button>
    function App() {
      const [hasCrashed, setHasCrashed] = useState(false)
      return (
        <main onClick={() => setHasCrashed(true)}>
          {!hasCrashed && <button>dialog</button>}
          <button>outside</button>
          <ErrorBoundary fallback={ErrorFallback}>
            <p>
              <Child hasCrashed={hasCrashed} />
            </p>
          </ErrorBoundary>
        </main>
      )
    }
    render(<App />)
    screen.getByText(focused).focus()
    click(focused)
    expect(document.activeElement).toBe(expected ? screen.getByText(expected) : document.body)
  })

  test.each([
    ['a chunk error', chunkError(), ['Try again', 'Reload']],
    ['a bug', new Error('bug'), ['Try again']],
  ])('when the retry of %s has failed, it offers %j', async (_, error, labels) => {
    const buttons = () => screen.getAllByRole('button').map(({ textContent }) => textContent)
    for (const ui of [
      <ErrorBoundary key="boundary" fallback={ErrorFallback}>
        <Throw error={error} />
      </ErrorBoundary>,
      <ErrorFallback key="alone" error={error} reset={() => {}} />,
    ]) {
      forgetTab()
      const { unmount } = render(ui)
      expect(buttons()).toEqual(['Try again'])
      await act(async () => click('Try again'))
      expect(buttons()).toEqual(labels)
      unmount()
    }
    forgetTab()
  })

  test("after Try again has cured one chunk, another's first failure offers no Reload", async () => {
    const buttons = () => screen.getAllByRole('button').map(({ textContent }) => textContent)
    const loads = [manual(), manual()]
    const [First, Second] = loads.map((load) => lazy(load, { attempts: 1 }))
    const app = (Part) => (
      <AsyncBoundary delay={0} minDuration={0}>
        <Part />
      </AsyncBoundary>
    )
    const { rerender } = render(app(First))
    await loads[0].reject(chunkError())
    click('Try again')
    await loads[0].resolve({ default: () => 'first' })
    rerender(app(Second))
    await loads[1].reject(chunkError())
    expect(buttons()).toEqual(['Try again'])
    click('Try again')
    await loads[1].reject(chunkError())
    expect(buttons()).toEqual(['Try again', 'Reload'])
  })

  test('takes its texts and class as props', async () => {
    const props = {
      message: 'Oups',
      chunkMessage: 'Absent',
      offlineMessage: 'Hors ligne',
      retryLabel: 'Encore',
      className: 'mine',
      reset() {},
    }
    const { rerender } = render(<ErrorFallback {...props} />)
    expect(visibleText()).toBe('OupsEncore')
    expect(screen.getByRole('alert').outerHTML).toMatch(/^<div role="alert" class="mine"><p>/)
    rerender(<ErrorFallback {...props} error={chunkError()} />)
    expect(sentence()).toBe('Absent')
    await setOnline(false)
    expect(sentence()).toBe('Hors ligne')
  })

  test('shows message and stack as text in development, and not at all in production', () => {
    const error = new Error('<img src=x> secret')
    const { rerender } = render(<ErrorFallback error={error} />)
    expect(document.querySelector('summary').textContent).toBe(error.message)
    expect(document.querySelector('pre').textContent).toBe(error.stack)
    expect(document.querySelector('img')).toBeNull()
    vi.stubEnv('NODE_ENV', 'production')
    rerender(<ErrorFallback error={error} />)
    expect(document.body.innerHTML).not.toContain('secret')
  })
})

inBothModes('useOnlineStatus', () => {
  test('as a reset key, recovers on reconnect', async () => {
    const Child = fixable()
    const App = () => (
      <ErrorBoundary fallback="failed" resetKeys={[useOnlineStatus()]}>
        <Child />
      </ErrorBoundary>
    )
    await setOnline(false)
    render(<App />)
    Child.fix()
    await setOnline(true)
    expect(visibleText()).toBe('fixed')
  })
})
