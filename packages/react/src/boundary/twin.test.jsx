/** Cases in which a boundary must do no worse than a hand-written one. */
import * as React from 'react'
import { act, fireEvent, render, screen } from '@testing-library/react'
import { expect, test, vi } from 'vitest'
import * as belay from '@belay/react'
import * as compat from '@belay/react/compat'
import { click, deferred, fixable, HandWritten, inBothModes, moduleOf, realRoot, sleep } from '#testing'
import { takeOutput, Throw, visibleText } from '#testing'

const { ErrorBoundary, ErrorBoundaryGroup, ErrorFallback, useCaughtErrors, useErrorBoundary } = belay
const { useEffect, useState, useTransition } = React

class ApiError extends Error {
  get isNotFound() {
    return true
  }
}
class ApiResult {
  isNotFound = true
}

const BOUNDARIES = [
  ['main', ErrorBoundary],
  ['compat', compat.ErrorBoundary],
]

inBothModes('a boundary', () => {
  test.for(BOUNDARIES)(
    "of the %s entry catches an app's own error that looks like a router's",
    ([, Boundary]) => {
      const redirect = Object.assign(new Error(), { digest: 'NEXT_REDIRECT;replace;/home;307;' })
      const errors = [
        new ApiError(),
        new ApiResult(),
        Object.assign(new Error(), { isNotFound: true }),
        ...[new ApiError(), { isNotFound: true }, redirect].map((cause) => new Error('outer', { cause })),
      ]
      render(
        errors.map((error, key) => <Boundary key={key} fallback="!" children={<Throw error={error} />} />),
      )
      expect(visibleText()).toBe('!'.repeat(errors.length))
    },
  )

  test.for(BOUNDARIES)(
    'of the %s entry takes resetKeys that are no array for one key',
    ([name, Boundary]) => {
      const Child = fixable()
      const ui = (id) => <Boundary fallback="failed" resetKeys={id} children={<Child />} />
      const { rerender } = render(ui('ab'))
      Child.fix()
      rerender(ui('ab'))
      expect(visibleText()).toBe('failed')
      rerender(ui(name === 'main' ? 'cd' : 7))
      expect(visibleText()).toBe('fixed')
      warnings.push(...takeOutput(/resetKeys/))
      expect(warnings).toEqual([expect.stringContaining('resetKeys has to be an array')])
    },
  )

  test('lists no error of a group that its reset does not reach', () => {
    const failed = (text) => <ErrorBoundary fallback={null} children={<Throw error={new Error(text)} />} />
    const List = () => `[${useCaughtErrors().map(({ error }) => error.message)}]`
    render(
      <ErrorBoundaryGroup>
        <List />
        <ErrorBoundaryGroup>{failed('open')}</ErrorBoundaryGroup>
        <ErrorBoundaryGroup blockOutside>
          <List />
          {failed('blocked')}
        </ErrorBoundaryGroup>
      </ErrorBoundaryGroup>,
    )
    expect(visibleText()).toBe('[open][blocked]')
  })

  test.each([
    ['a key', (form) => fireEvent.keyDown(form, { key: 'Escape' })],
    ['a timer', (form) => form.reset()],
  ])('lets the app reset a form from %s, after a guarded submit has failed', async (_, resetForm) => {
    function Form() {
      const save = useErrorBoundary().guard(() => Promise.reject(new Error('refused')))
      const onSubmit = (event) => (event.preventDefault(), save(new FormData(event.target)))
      return (
        <form onSubmit={onSubmit} onKeyDown={({ currentTarget }) => currentTarget.reset()}>
          <input name="title" />
        </form>
      )
    }
    render(<ErrorBoundary keepChildren fallback="failed" children={<Form />} />)
    const field = screen.getByRole('textbox')
    field.value = 'text'
    await act(async () => void fireEvent.submit(field.form))
    expect([visibleText(), field.value]).toEqual(['failed', 'text'])
    resetForm(field.form)
    expect(field.value).toBe('')
  })

  test('moves the focus to the content when the fallback goes by itself', async () => {
    const Child = fixable()
    const ui = (key) => (
      <ErrorBoundary fallback={ErrorFallback} resetKeys={[key]} children={<p children={<Child />} />} />
    )
    const { rerender } = render(ui(1))
    screen.getByText('Try again').focus()
    Child.fix()
    await act(async () => rerender(ui(2)))
    expect(document.activeElement).toBe(screen.getByText('fixed'))
  })
})

/** Each warning is given once for a page. */
const warnings = []

test.each(['is a component', 'is inline'])(
  'a fallback that %s and breaks the rules of hooks reports once, and goes to the parent',
  async (kind) => {
    const post = vi.fn(() => sleep(5))
    function Broken() {
      const [isSent, setIsSent] = useState(false)
      useEffect(() => void post().then(() => setIsSent(true)), [])
      if (!isSent) return 'sending'
      // eslint-disable-next-line react-hooks/rules-of-hooks -- this is the mistake under test
      return useState('sent')[0]
    }
    const root = realRoot()
    root.render(
      <HandWritten>
        <ErrorBoundary fallback={kind === 'is inline' ? () => Broken() : Broken}>
          <Throw error={new Error('boom')} />
        </ErrorBoundary>
      </HandWritten>,
    )
    await root.shows('retry')
    await sleep(50)
    expect(post).toHaveBeenCalledOnce()
    takeOutput(/./)
  },
)

test('an inline fallback with that mistake does not remount for ever when its report renders the parent', async () => {
  const post = vi.fn(() => sleep(5))
  function Parent() {
    const [, setCount] = useState(0)
    function Broken() {
      const [isSent, setIsSent] = useState(false)
      useEffect(() => void post().then(() => (setIsSent(true), setCount((count) => count + 1))), [])
      // eslint-disable-next-line react-hooks/rules-of-hooks -- this is the mistake under test
      return isSent ? useState('sent')[0] : 'sending'
    }
    return <ErrorBoundary fallback={Broken} children={<Throw error={new Error('boom')} />} />
  }
  const root = realRoot()
  root.render(<HandWritten children={<Parent />} />)
  await root.shows('retry')
  expect(post.mock.calls.length).toBeLessThanOrEqual(3)
  takeOutput(/./)
})

test.runIf(process.env.REACT_MAJOR === '19')(
  'a change of resetKeys shows the next page while a reset waits in an async transition',
  async () => {
    const [refreshing, onReset, root] = [deferred(), vi.fn(), realRoot()]
    function Retry({ reset }) {
      const [isPending, start] = useTransition()
      const retry = () => start(() => (reset(), refreshing.promise))
      return <button onClick={retry}>{isPending ? 'retrying' : 'retry'}</button>
    }
    const open = (path) =>
      root.render(
        <ErrorBoundary fallback={Retry} resetKeys={[path]} onReset={onReset}>
          {path === '/broken' ? <Throw error={new Error('boom')} /> : path}
        </ErrorBoundary>,
      )
    open('/broken')
    await root.shows('retry')
    click('retry')
    await root.shows('retrying')
    open('/next')
    await root.shows('/next')
    refreshing.resolve()
    expect(onReset).toHaveBeenCalledOnce()
    takeOutput(/./)
  },
)

test.each(['AsyncBoundary', 'ErrorBoundary', 'Suspense'])('%s.with keeps load and prefetch', async (name) => {
  const load = vi.fn(async () => moduleOf('part'))
  const Wrapped = belay[name].with({}, belay.lazy(load))
  await Wrapped.prefetch()
  await Wrapped.load()
  render(<Wrapped />)
  expect([visibleText(), load.mock.calls.length]).toEqual(['part', 1])
})

test('null stands for no options', () => {
  const load = async () => moduleOf('part')
  const resource = belay.createResource(() => 'value', null)
  function Hooks() {
    belay.usePrefetch(belay.lazy(load, null), null)
    belay.useRelease(null)
    return [belay.useDraft('key', 'draft ', null)[0], belay.useResourceState(resource, 1, null).status]
  }
  belay.prefetchWhenIdle([belay.retryImport(load, null)], null)()
  expect([belay.reloadOnChunkError(null), belay.reloadOnError(null)]).toEqual(
    Array(2).fill({ recover: expect.any(Function) }),
  )
  const { unmount } = render(<Hooks />)
  expect(visibleText()).toBe('draft pending')
  unmount()
  takeOutput(/./)
})
