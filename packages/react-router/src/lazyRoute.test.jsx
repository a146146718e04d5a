import { act, render } from '@testing-library/react'
import {
  createMemoryRouter,
  Outlet,
  redirect,
  RouterProvider,
  useActionData,
  useLoaderData,
  useLocation,
  useRouteError,
} from 'react-router'
import { expect, test, vi } from 'vitest'
import { ErrorBoundary } from '@belay/react'
import { lazyRoute } from '@belay/react-router'
import { chunkError, takeOutput, Throw, visibleText } from '#testing'

const describeError = (error) => error.status ?? error.message
const ParentError = () => `parent: ${describeError(useRouteError())}`
const OwnError = () => `own: ${describeError(useRouteError())}`
const Data = () => `${useLoaderData()} ${useActionData()}`
const fails = (thrown) => () => {
  throw thrown
}
const post = { formMethod: 'post', formData: new FormData() }

function open(route, Layout = Outlet) {
  const children = [
    { index: true, element: 'home' },
    { path: 'page', ...route },
  ]
  const router = createMemoryRouter([{ Component: Layout, ErrorBoundary: ParentError, children }])
  const view = render(<RouterProvider router={router} />)
  return { ...view, go: (...args) => act(() => router.navigate(...args)) }
}

test.each([
  ['a loader and an action', () => ({ Component: Data, loader: () => 'loaded', action: () => 'acted' })],
  ['neither', () => ({ Component: Data })],
  ['no component', () => ({ loader: () => 1 })],
  ['a redirect', () => ({ Component: Data, loader: () => redirect('/') })],
  ['a failing loader and a boundary', () => ({ loader: fails(new Error('bad')), ErrorBoundary: OwnError })],
  ['a failing loader and no boundary', () => ({ loader: fails(new Response('', { status: 404 })) })],
  [
    'a failing render and a boundary',
    () => ({ Component: fails(new Error('bad')), ErrorBoundary: OwnError }),
  ],
  ['a failing render and no boundary', () => ({ Component: fails(new Error('bad')) })],
  ...[true, false].map((answer) => [
    `shouldRevalidate: ${answer}`,
    (count = 0) => ({
      Component: Data,
      loader: () => ++count,
      action: () => 1,
      shouldRevalidate: () => answer,
    }),
  ]),
])("a module with %s acts as under the router's own lazy", async (_, makeModule) => {
  async function screensWith(toRoute) {
    const module = makeModule()
    const { go, unmount } = open(toRoute(async () => module))
    const screens = []
    for (const step of [['/page'], ['/page?again'], ['/page', post], ['/']]) {
      await go(...step)
      screens.push(visibleText())
    }
    unmount()
    return screens
  }
  expect(await screensWith(lazyRoute)).toEqual(await screensWith((lazy) => ({ lazy })))
  takeOutput(/./)
})

test('the default export is the component', async () => {
  await open(lazyRoute(async () => ({ default: () => 'page' }))).go('/page')
  expect(visibleText()).toBe('page')
})

test("a loader of the route's own is used, as under the router's own lazy", async () => {
  await open({ ...lazyRoute(async () => ({ Component: Data })), loader: () => 'own' }).go('/page')
  expect(visibleText()).toBe('own undefined')
})

test("a veto is asked, and the route's callbacks are called", async () => {
  vi.stubGlobal('fetch', async () => ({ status: 200 }))
  const options = { attempts: 1, reload: vi.fn(), onError: vi.fn(), shouldReload: vi.fn(() => false) }
  await open(lazyRoute(fails(chunkError()), options)).go('/page')
  await act(() => new Promise((resolve) => setTimeout(resolve, 50)))
  expect(visibleText()).toContain('did not load')
  expect(
    [options.onError, options.shouldReload, options.reload].map(({ mock }) => mock.calls.length),
  ).toEqual([1, 1, 0])
  takeOutput(/./)
})

test('a boundary around the outlet resets on navigation, and can leave a Response to the route', async () => {
  const Layout = () => (
    <ErrorBoundary
      fallback="caught"
      resetKeys={[useLocation().key]}
      shouldCatch={(error) => !(error instanceof Response)}
    >
      <Outlet />
    </ErrorBoundary>
  )
  const Page = () => (
    <Throw error={useLocation().search ? new Response('', { status: 404 }) : new Error('bad')} />
  )
  const { go } = open({ Component: Page }, Layout)
  const screens = []
  for (const path of ['/page', '/', '/page?missing']) {
    await go(path)
    screens.push(visibleText())
  }
  expect(screens).toEqual(['caught', 'home', 'parent: 404'])
  takeOutput(/./)
})
