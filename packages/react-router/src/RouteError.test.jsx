import { act, render, screen } from '@testing-library/react'
import * as router from 'react-router'
import { afterEach, expect, test, vi } from 'vitest'
import { ErrorBoundary, ErrorBoundaryGroup, lazy } from '@belay/react'
import { lazyRoute, RouteError } from '@belay/react-router'
import {
  chunkError,
  click,
  deferred,
  fixable,
  inBothModes,
  onServer,
  pass,
  takeOutput,
  Throw,
  toString,
  visibleText,
} from '#testing'

const sentence = () => screen.getByRole('alert').querySelector('p').textContent
const Data = () => router.useLoaderData()

async function open(route, { errorElement = <RouteError />, at = '/page' } = {}) {
  vi.useFakeTimers()
  vi.stubGlobal('fetch', async () => ({ status: 503 }))
  const heard = []
  const children = [
    { index: true, element: 'home' },
    { path: 'page', ...route },
  ]
  const memory = router.createMemoryRouter([{ errorElement, children }])
  render(
    <ErrorBoundary.Observer
      onError={(error) => heard.push(error.status ?? error.message)}
      onReset={() => heard.push('reset')}
    >
      <ErrorBoundaryGroup>
        <router.RouterProvider router={memory} />
        <ErrorBoundaryGroup.Consumer>
          {({ reset }) => <button onClick={reset} aria-label="Retry all" />}
        </ErrorBoundaryGroup.Consumer>
      </ErrorBoundaryGroup>
    </ErrorBoundary.Observer>,
  )
  async function go(...args) {
    act(() => void memory.navigate(...args))
    await pass(50)
  }
  await go(at)
  return { heard, go, memory }
}

async function retry() {
  click('Try again')
  await pass(50)
}

/** It rejects until it is told `isUp`. */
function whileDown(value, makeError = chunkError) {
  const work = vi.fn(async () => (work.isUp ? value : Promise.reject(makeError())))
  return work
}

inBothModes('RouteError', () => {
  afterEach(() => takeOutput(/./))

  const same = new Error('down')
  test.each([
    ['a new error', '/page', () => new Error('down'), 'down'],
    ['the same error', '/page', () => same, 'down'],
    ['a new error, at a hash', '/page?q#part', () => new Error('down'), 'down'],
    ['the same error, at a hash', '/page#part', () => same, 'down'],
    ['a 500', '/page', () => new Response('', { status: 500 }), 500],
    ['a string', '/page', () => 'down', 'down'],
  ])('cures a loader that throws %s, and tells of each error and reset once', async (_, at, make, told) => {
    const loader = whileDown('data', make)
    const { heard, memory } = await open({ loader, Component: Data }, { at })
    expect(sentence()).toBe('Something went wrong.')
    await retry()
    loader.isUp = true
    await retry()
    expect([visibleText(), heard, loader.mock.calls.length]).toEqual([
      'data',
      [told, 'reset', told, 'reset'],
      3,
    ])
    expect(router.createPath(memory.state.location)).toBe(at)
  })

  test('cures a render', async () => {
    const Component = fixable()
    const { heard } = await open({ Component })
    await retry()
    Component.fix()
    await retry()
    expect([visibleText(), heard]).toEqual(['fixed', ['broken', 'reset', 'broken', 'reset']])
  })

  test('keeps its screen and the focus while the loader runs, and after it has failed again', async () => {
    const second = deferred()
    const loader = vi.fn().mockRejectedValueOnce(same).mockReturnValue(second.promise)
    await open({ loader })
    const button = screen.getByText('Try again')
    button.focus()
    await retry()
    expect(document.activeElement).toBe(button)
    second.reject(new Error('again'))
    await pass(50)
    expect([document.activeElement, visibleText()]).toEqual([button, expect.stringContaining('again')])
  })

  test('has a button that works while an earlier retry hangs', async () => {
    const loader = vi.fn().mockRejectedValueOnce(same).mockReturnValueOnce(deferred().promise)
    await open({ loader: loader.mockResolvedValue('data'), Component: Data })
    await retry()
    await retry()
    expect(visibleText()).toBe('data')
  })

  test('is reset by a group, and runs the loader only after the Observers', async () => {
    const loader = whileDown('data', () => same)
    const { heard } = await open({ loader, Component: Data })
    loader.mockImplementation(() => heard.join())
    act(() => screen.getByLabelText('Retry all').click())
    await pass(50)
    expect(visibleText()).toBe('down,reset')
  })

  const answer = { status: 403, statusText: 'Forbidden' }
  test.each([
    ["a loader's response", { loader: () => Promise.reject(new Response('', answer)) }, '403 Forbidden'],
    ["a loader's data()", { loader: () => Promise.reject(router.data('', { status: 404 })) }, /^404/],
    ["a render's response", { element: <Throw error={new Response('', answer)} /> }, '403 Forbidden'],
    ["a render's data()", { element: <Throw error={router.data('', answer)} /> }, '403 Forbidden'],
    ['an address with no route', { path: 'elsewhere' }, '404 Not Found'],
  ])('shows the status of %s, and reports nothing', async (_, route, text) => {
    const { heard } = await open(route)
    expect(sentence()).toMatch(text)
    expect(heard).toEqual([])
  })

  test("reports an API client's error that has a status", async () => {
    const { heard } = await open({ loader: () => Promise.reject(Object.assign(new Error(), answer)) })
    expect([sentence(), heard]).toEqual(['Something went wrong.', [403]])
  })

  test.each(['type', 'cause'])('shows and reports an error whose %s cannot be read', async (field) => {
    const error = Object.defineProperty(new Error('down'), field, { get: () => JSON.parse('') })
    const onError = vi.fn()
    const errorElement = (
      <ErrorBoundary.Observer onError={onError}>
        <RouteError error={error} />
      </ErrorBoundary.Observer>
    )
    await open({ loader: () => Promise.reject(same) }, { errorElement })
    expect([sentence(), onError.mock.calls.length]).toEqual(['Something went wrong.', 1])
  })

  test("takes ErrorFallback's props", async () => {
    const reset = vi.fn()
    const errorElement = (
      <RouteError message="Oje." retryLabel="Nochmal" reset={reset}>
        <router.Link to="/">Start</router.Link>
      </RouteError>
    )
    const { heard } = await open({ loader: () => Promise.reject(same) }, { errorElement })
    click('Nochmal')
    await pass()
    expect([visibleText(), heard, reset.mock.calls.length]).toEqual([
      expect.stringMatching(/^Oje.NochmalStart/),
      ['down', 'reset'],
      1,
    ])
  })

  const page = { default: () => 'page' }
  const once = { attempts: 1 }
  const CHUNKS = [
    ['a lazyRoute', (load) => lazyRoute(load, once)],
    [
      'a lazyRoute that has it as its own boundary',
      (load) => ({ ...lazyRoute(load, once), ErrorBoundary: RouteError }),
    ],
    ['a lazyRoute with a loader of its own', (load) => ({ ...lazyRoute(load, once), loader: () => null })],
    ['a lazy component', (load) => ({ Component: lazy(load, once) })],
  ]
  const { message } = chunkError()

  test.each(CHUNKS)('cures the chunk of %s', async (_, toRoute) => {
    const load = whileDown(page)
    const { heard } = await open(toRoute(load))
    expect(sentence()).toMatch(/did not load/)
    await retry()
    load.isUp = true
    await retry()
    expect([visibleText(), heard]).toEqual(['page', [message, 'reset', message, 'reset']])
  })

  test.each(CHUNKS)('heals the chunk of %s', async (_, toRoute) => {
    const load = whileDown(page)
    const { heard } = await open(toRoute(load))
    await pass(4000)
    load.isUp = true
    await pass(10_000)
    expect([visibleText(), heard]).toEqual(['page', [message, 'reset']])
  })

  test('makes no try once the user has left', async () => {
    const load = whileDown(page)
    const { go } = await open(lazyRoute(load, once))
    await go('/')
    load.mockClear()
    await pass(60_000)
    expect(load).not.toHaveBeenCalled()
  })

  test("does not cancel the user's navigation when the chunk arrives", async () => {
    const load = whileDown(page)
    const { go, memory } = await open(lazyRoute(load, once))
    const slow = deferred()
    memory.patchRoutes(null, [{ path: 'slow', loader: () => slow.promise, Component: Data }])
    await go('/slow')
    load.isUp = true
    await pass(10_000)
    slow.resolve('slow')
    await pass(50)
    expect(visibleText()).toBe('slow')
  })

  test('stays after a submit whose action did not load, which would else look as if it had run', async () => {
    const load = whileDown({ ...page, action: () => null })
    const { go } = await open(lazyRoute(load, once), { at: '/' })
    await go('/page', { formMethod: 'post', formData: new FormData() })
    load.isUp = true
    await pass(60_000)
    expect(sentence()).toMatch(/did not load/)
  })
})

test('RouteError renders on the server', async () => {
  const routes = [
    {
      path: '/',
      loader: () => Promise.reject(new Error('down')),
      element: 'page',
      ErrorBoundary: RouteError,
    },
  ]
  const { query, dataRoutes } = router.createStaticHandler(routes)
  const context = await query(new Request('http://site.test/'))
  const server = router.createStaticRouter(dataRoutes, context)
  expect(
    await onServer(() => toString(<router.StaticRouterProvider router={server} context={context} />)),
  ).toMatch(/Something went wrong.*Try again/)
  takeOutput(/useLayoutEffect/)
})
