import { act, cleanup, render, screen } from '@testing-library/react'
import fc from 'fast-check'
import * as router from 'react-router'
import { expect, test, vi } from 'vitest'
import { AsyncBoundary } from '@belay/react'
import { lazyRoute } from '@belay/react-router'
import { chunkError, click, onServer, sleep, takeOutput, toString, visibleText } from '#testing'

const { createMemoryRouter, Outlet, RouterProvider } = router

const fails = (make) => () => {
  throw make()
}
const boundaryNamed = (name) =>
  function Boundary() {
    const error = router.useRouteError()
    return `${name} caught ${error.status ?? error.message}`
  }
const pageNamed = (name) =>
  function Page() {
    const handles = router.useMatches().map(({ handle }) => handle)
    return [
      `${name} ${router.useLoaderData()} ${router.useActionData()} ${handles} `,
      <Outlet key="outlet" />,
    ]
  }
const Layout = () => (
  <AsyncBoundary resetKeys={[router.useLocation().key]} errorFallback="the layout caught it">
    <Outlet />
  </AsyncBoundary>
)

const HANDLERS = {
  none: undefined,
  data: () => 'data',
  missing: fails(() => new Response('', { status: 404 })),
  broken: fails(() => new Error('broken')),
  redirect: () => router.redirect('/'),
}

const shape = fc.record({
  loader: fc.constantFrom(...Object.keys(HANDLERS)),
  action: fc.constantFrom(...Object.keys(HANDLERS)),
  hasBoundary: fc.boolean(),
  crashes: fc.constantFrom(false, false, false, true),
  hasBrokenMiddleware: fc.constantFrom(false, false, false, true),
})
const step = fc.record({
  to: fc.constantFrom('/', '/parent', '/parent/child', '/parent/child?again'),
  isPost: fc.boolean(),
})

function routeOf(name, { loader, action, hasBoundary, crashes, hasBrokenMiddleware }, toRoute) {
  const module = {
    Component: crashes ? fails(() => new Error('crash')) : pageNamed(name),
    loader: HANDLERS[loader],
    action: HANDLERS[action],
    ErrorBoundary: hasBoundary ? boundaryNamed(name) : undefined,
    handle: name,
  }
  const middleware = hasBrokenMiddleware ? [fails(() => new Error('middleware'))] : undefined
  return { path: name, middleware, ...toRoute(async () => module) }
}

function open(children, Root = Layout) {
  const onError = vi.fn()
  const routes = [
    {
      Component: Root,
      ErrorBoundary: boundaryNamed('root'),
      children: [{ index: true, element: 'home' }, ...children],
    },
  ]
  const memory = createMemoryRouter(routes)
  render(<RouterProvider router={memory} onError={onError} />)
  return { memory, onError, go: (...args) => act(() => memory.navigate(...args)) }
}

test("the same steps give the same screens and errors as the router's own lazy", async () => {
  async function screensWith(toRoute, parent, child, steps) {
    const { go, onError } = open([
      { ...routeOf('parent', parent, toRoute), children: [routeOf('child', child, toRoute)] },
    ])
    const screens = []
    for (const { to, isPost } of steps) {
      await go(to, isPost ? { formMethod: 'post', formData: new FormData() } : undefined)
      screens.push([visibleText(), onError.mock.calls.length])
    }
    cleanup()
    return screens
  }
  async function isSame(...input) {
    expect(await screensWith(lazyRoute, ...input)).toEqual(await screensWith((lazy) => ({ lazy }), ...input))
  }
  await fc.assert(fc.asyncProperty(shape, shape, fc.array(step, { minLength: 1, maxLength: 4 }), isSame), {
    seed: 22,
    numRuns: 80,
  })
  takeOutput(/./)
})

test.each([
  ['data', 'page data undefined , '],
  ['missing', 'root caught 404'],
])('a route whose loader gives %s renders on the server, and hydrates', async (loader, text) => {
  const routes = () => [
    {
      Component: Layout,
      ErrorBoundary: boundaryNamed('root'),
      children: [
        {
          path: 'page',
          ...lazyRoute(async () => ({ Component: pageNamed('page'), loader: HANDLERS[loader] })),
        },
      ],
    },
  ]
  const { query, dataRoutes } = router.createStaticHandler(routes())
  const context = await query(new Request('http://site.test/page'))
  const container = document.body.appendChild(document.createElement('div'))
  const server = router.createStaticRouter(dataRoutes, context)
  container.innerHTML = await onServer(() =>
    toString(<router.StaticRouterProvider router={server} context={context} hydrate={false} />),
  )
  expect(visibleText(container)).toBe(text)

  const clientRoutes = routes()
  // The router drops the server's error unless the page's `lazy` has run before, as its guide to server rendering does it.
  const [page] = clientRoutes[0].children
  if (context.errors) Object.assign(page, await page.lazy(), { lazy: undefined })
  const memory = createMemoryRouter(clientRoutes, { initialEntries: ['/page'], hydrationData: context })
  await vi.waitFor(() => expect(memory.state.initialized).toBe(true))
  render(<RouterProvider router={memory} />, { container, hydrate: true })
  expect(visibleText(container)).toBe(text)
  takeOutput(/useLayoutEffect/)
})

const settle = () => act(() => sleep(50))

/** A route whose first load fails. */
function flaky(module, options) {
  vi.stubGlobal('fetch', async () => ({ status: 503 }))
  const load = vi.fn().mockRejectedValueOnce(chunkError()).mockResolvedValue(module)
  return lazyRoute(load, { attempts: 1, heal: false, ...options })
}

async function retry() {
  await settle()
  await screen.findByText('Try again')
  click('Try again')
  await settle()
  await settle()
}

test('after a retry, the route has its handle and its mask, and its errors go to its parent', async () => {
  const loader = ({ request }) => (request.url.includes('missing') ? HANDLERS.missing() : 'data')
  const { go, memory } = open([
    { path: 'page', ...flaky({ Component: pageNamed('page'), loader, handle: 'handle' }) },
  ])
  await go('/page', { mask: '/pretty' })
  await retry()
  expect([visibleText(), memory.state.location.mask?.pathname]).toEqual([
    'page data undefined ,handle ',
    '/pretty',
  ])
  await go('/page?missing')
  expect(visibleText()).toBe('root caught 404')
  takeOutput(/./)
})

test('a route with a loader of its own shows the failure, and recovers', async () => {
  const { go } = open([{ path: 'page', ...flaky({ Component: pageNamed('page') }), loader: () => 'own' }])
  await go('/page')
  await retry()
  expect(visibleText()).toBe('page own undefined , ')
  takeOutput(/./)
})

test("a fetcher's failed chunk causes no reload, though its page is a lazyRoute too", async () => {
  vi.stubGlobal('fetch', async () => ({ status: 200 }))
  const reload = vi.fn()
  function Page() {
    const fetcher = router.useFetcher()
    return <button onClick={() => fetcher.load('/data')}>Fetch</button>
  }
  const { go } = open([
    { path: 'page', ...lazyRoute(async () => ({ Component: Page })) },
    { path: 'data', ...lazyRoute(fails(chunkError), { attempts: 1, reload }) },
  ])
  await go('/page')
  click('Fetch')
  await settle()
  await settle()
  expect([visibleText(), reload.mock.calls]).toEqual([expect.stringContaining('root caught'), []])
  takeOutput(/./)
})
