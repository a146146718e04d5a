import { createRef } from 'react'
import * as peer from '@suspensive/react'
import { act, render } from '@testing-library/react'
import { expect, test, vi } from 'vitest'
import * as belay from '@belay/react'
import {
  click,
  fixable,
  HandWritten,
  inBothModes,
  manual,
  moduleOf,
  notesOf,
  pass,
  probe,
  Retry,
  Throw,
} from '#testing'

const boom = new Error('boom')

const scenarios = {
  'catching and resetting'({ ErrorBoundary }, { note, look }) {
    const [Child, ref] = [fixable(), createRef()]
    const app = (key) => (
      <ErrorBoundary
        ref={ref}
        fallback={Retry}
        resetKeys={[key]}
        onReset={note}
        onError={({ message }) => note(message)}
      >
        <Child />
      </ErrorBoundary>
    )
    const { rerender } = render(app(1))
    click('retry')
    rerender(app(2))
    look()
    Child.fix()
    act(() => ref.current.reset())
    look()
  },
  shouldCatch({ ErrorBoundary }, { look }) {
    for (const shouldCatch of [
      true,
      false,
      Error,
      TypeError,
      (error) => error === boom,
      [false, TypeError],
      [TypeError, Error],
    ]) {
      render(
        <ErrorBoundary fallback="outer">
          <ErrorBoundary fallback="inner" shouldCatch={shouldCatch}>
            <Throw error={boom} />
          </ErrorBoundary>
        </ErrorBoundary>,
      )
      look()
    }
  },
  'the hooks'({ ErrorBoundary, useErrorBoundary, useErrorBoundaryFallbackProps }, { note, look }) {
    const [Hook, Props] = [probe(useErrorBoundary), probe(useErrorBoundaryFallbackProps)]
    render(
      <ErrorBoundary fallback={<Props />}>
        <Hook />
        fine
      </ErrorBoundary>,
    )
    act(() => Hook.current.setError(boom))
    note(Props.current.error === boom)
    act(() => Props.current.reset())
    look()
  },
  'hooks in the wrong place'(
    { ErrorBoundary, useErrorBoundaryFallbackProps, useErrorBoundaryGroup },
    { look },
  ) {
    for (const Hook of [useErrorBoundaryFallbackProps, useErrorBoundaryGroup].map(probe)) {
      render(
        <HandWritten>
          <ErrorBoundary fallback="swallowed">
            <Hook />
          </ErrorBoundary>
        </HandWritten>,
      )
      look()
    }
  },
  groups({ ErrorBoundary, ErrorBoundaryGroup }, { look }) {
    const Child = fixable('+')
    const boundary = (
      <ErrorBoundary fallback="-">
        <Child />
      </ErrorBoundary>
    )
    render(
      <ErrorBoundaryGroup>
        <ErrorBoundaryGroup.Consumer>{(group) => <Retry {...group} />}</ErrorBoundaryGroup.Consumer>
        {boundary}
        <ErrorBoundaryGroup>{boundary}</ErrorBoundaryGroup>
        <ErrorBoundaryGroup blockOutside>{boundary}</ErrorBoundaryGroup>
      </ErrorBoundaryGroup>,
    )
    Child.fix()
    click('retry')
    look()
  },
  '.with'(library, { note, look }) {
    const Page = ({ text }) => text
    for (const name of ['ErrorBoundary', 'ErrorBoundaryGroup', 'Suspense', 'Delay', 'ClientOnly']) {
      const Wrapped = library[name].with({}, Page)
      render(<Wrapped text={name} />)
      note(library[name].displayName, Wrapped.displayName)
    }
    look()
  },
  async 'Delay and default props'({ DefaultProps, DefaultPropsProvider, Delay, Suspense }, { look }) {
    const never = new Promise(() => {})
    const defaults = new DefaultProps({ Delay: { ms: 100, fallback: 'd' }, Suspense: { fallback: 's' } })
    render(
      <DefaultPropsProvider defaultProps={defaults}>
        <Delay>1</Delay>
        <Delay ms={50} fallback={null}>
          2
        </Delay>
        <Delay>{({ isDelayed }) => `${isDelayed}`}</Delay>
        <Suspense>
          <Throw error={never} />
        </Suspense>
        <Suspense fallback={null}>
          <Throw error={never} />
        </Suspense>
        <DefaultPropsProvider defaultProps={new DefaultProps()}>
          <Delay>3</Delay>
        </DefaultPropsProvider>
      </DefaultPropsProvider>,
    )
    for (let step = 0; step < 3; step++) await pass(step && 50).then(look)
  },
  async 'lazy and its callbacks'({ createLazy, ErrorBoundary, Suspense }, { note, look }) {
    const callbacks = (name) => ({
      onSuccess: () => note(name, 'success'),
      onError: ({ error }) => note(name, error.message),
    })
    for (const [end, result] of [
      ['resolve', moduleOf('page')],
      ['reject', boom],
    ]) {
      const load = manual()
      const Page = createLazy(callbacks('factory'))(load, callbacks('own'))
      render(
        <ErrorBoundary fallback="failed">
          <Suspense fallback="wait">
            <Page />
          </Suspense>
        </ErrorBoundary>,
      )
      look()
      await load[end](result)
      look()
    }
    note(await createLazy({})(async () => moduleOf('page')).load())
  },
  async reloadOnError({ createLazy, ErrorBoundary, reloadOnError, Suspense }, { note, look }) {
    sessionStorage.clear()
    for (let visit = 0; visit < 3; visit++) {
      const options = reloadOnError({
        retry: 2,
        retryDelay: (count) => (note('so far', count), 10),
        reload: () => note('reload'),
      })
      const Page = createLazy(options)(() => Promise.reject(boom))
      render(
        <ErrorBoundary fallback="failed">
          <Suspense>
            <Page />
          </Suspense>
        </ErrorBoundary>,
      )
      await pass(20).then(look)
    }
  },
}

inBothModes('Belay does what @suspensive/react does', () => {
  test.each(Object.entries(scenarios))('%s', async (_, scenario) => {
    vi.useFakeTimers()
    expect(await notesOf(scenario, belay)).toEqual(await notesOf(scenario, peer))
  })
})

test('every export of @suspensive/react is here', () => {
  expect(Object.keys(belay)).toEqual(expect.arrayContaining(Object.keys(peer)))
})
