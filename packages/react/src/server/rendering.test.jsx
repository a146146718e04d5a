import { version } from 'react'
import { renderToPipeableStream } from 'react-dom/server'
import { act, render } from '@testing-library/react'
import { afterEach, expect, test, vi } from 'vitest'
import {
  AsyncBoundary,
  CacheBoundary,
  Chunked,
  ClientOnly,
  createResource,
  DefaultPropsProvider,
  defaultResourceCache,
  Defer,
  Delay,
  ErrorBoundary,
  ErrorBoundaryGroup,
  ErrorFallback,
  lazy,
  Suspense,
  SuspenseImage,
  useCaughtErrors,
  useErrorBoundary,
  useIsClient,
  useOnlineStatus,
  usePrefetch,
  useResource,
  useResourceState,
} from '@belay/react'
import * as compat from '@belay/react/compat'
import {
  chunkError,
  click,
  inBothModes,
  manual,
  moduleOf,
  onServer,
  pass,
  Retry,
  sleep,
  stream,
  takeOutput,
  toString,
  visibleText,
} from '#testing'

// The two renderers share this process, and so its context objects. In an app they do not.
afterEach(() => takeOutput(/multiple renderers concurrently/))

function place(html) {
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = html
  return container
}

async function hydrate(container, ui) {
  const onRecoverableError = vi.fn()
  await act(async () => render(ui, { container, hydrate: true, onRecoverableError }))
  return onRecoverableError
}

test("a change of AsyncBoundary's resetKeys alone leaves the server's HTML while its chunk loads", async () => {
  const partOf = (Part) => {
    const children = <Part />
    return (id) => (
      <AsyncBoundary resetKeys={[id]} onError={() => {}} pendingFallback="wait" children={children} />
    )
  }
  const container = place(await onServer(() => toString(partOf(() => 'content')(1))))
  const ui = partOf(lazy(() => new Promise(() => {})))
  const { rerender } = await act(async () => render(ui(1), { container, hydrate: true }))
  await act(async () => rerender(ui(2)))
  expect(visibleText()).toBe('content')
})

const Hook = ({ useHook }) => `${useHook()}`
const greeting = createResource(async () => 'fetched', { initialValue: 'initial', gcTime: 0 })

const WRAPPERS = {
  ErrorBoundary: (children) => (
    <ErrorBoundary fallback="failed">
      {children}
      <Hook
        useHook={function useControls() {
          return useErrorBoundary() && ''
        }}
      />
    </ErrorBoundary>
  ),
  Observer: (children) => <ErrorBoundary.Observer>{children}</ErrorBoundary.Observer>,
  ErrorBoundaryGroup: (children) => (
    <ErrorBoundaryGroup>
      {children}
      <Hook useHook={useCaughtErrors} />
    </ErrorBoundaryGroup>
  ),
  Suspense: (children) => (
    <Suspense fallback="wait" delay={10} minDuration={10}>
      {children}
    </Suspense>
  ),
  AsyncBoundary: (children) => <AsyncBoundary pendingFallback="wait">{children}</AsyncBoundary>,
  Delay: (children) => <Delay>{children}</Delay>,
  DefaultPropsProvider: (children) => (
    <DefaultPropsProvider defaultProps={{ Suspense: { delay: 5 } }}>{children}</DefaultPropsProvider>
  ),
  CacheBoundary: (children) => <CacheBoundary>{children}</CacheBoundary>,
  Chunked: (children) => (
    <Chunked items={[children, '', '']} size={1}>
      {(item) => item}
    </Chunked>
  ),
  compat: (children) => <compat.ErrorBoundary fallback="failed">{children}</compat.ErrorBoundary>,
}

inBothModes('streamed HTML', () => {
  test.each(Object.entries(WRAPPERS))(
    'inside %s stays while its chunk is on the way, and then hydrates',
    async (_, wrapper) => {
      const module = { default: () => <p>page</p> }
      const app = (Page) => (
        <main>
          {wrapper(
            <Suspense fallback="wait">
              <Page />
            </Suspense>,
          )}
        </main>
      )
      const serverLoad = manual()
      const ServerPage = lazy(serverLoad)
      const { shell, html } = await stream(app(ServerPage), () => serverLoad.calls[0].resolve(module))
      expect(shell).toContain('wait')
      expect(html.slice(shell.length)).toContain('<p>page</p>')

      const container = place(await toString(app(ServerPage)))
      const paragraph = container.querySelector('p')
      vi.useFakeTimers()
      const load = manual()
      const onRecoverableError = await hydrate(container, app(lazy(load)))
      await pass(500)
      expect(visibleText()).toBe('page')
      await load.resolve(module)
      expect(container.querySelector('p')).toBe(paragraph)
      expect(onRecoverableError).not.toHaveBeenCalled()
    },
  )
})

inBothModes('server and browser', () => {
  const Link = () => <a ref={usePrefetch({ prefetch() {} })}>link</a>
  test.each([
    [
      'ClientOnly',
      <ClientOnly key="" fallback="server">
        browser
      </ClientOnly>,
      'server',
      'browser',
    ],
    [
      'clientOnly',
      <Suspense key="" clientOnly fallback="server">
        browser
      </Suspense>,
      'server',
      'browser',
    ],
    ['useIsClient', <Hook key="" useHook={useIsClient} />, 'false', 'true'],
    ['useOnlineStatus', <Hook key="" useHook={useOnlineStatus} />, 'true', 'true'],
    ['usePrefetch', <Link key="" />, 'link', 'link'],
    [
      'Delay',
      <Delay key="" ms={10} fallback="early">
        late
      </Delay>,
      'early',
      'late',
    ],
    [
      'Defer',
      <Defer key="" when="idle" fallback="early">
        late
      </Defer>,
      'early',
      'late',
    ],
    [
      'Chunked',
      <Chunked key="" items={[...'abc']} size={2}>
        {(item) => item}
      </Chunked>,
      'ab',
      'abc',
    ],
    [
      'ErrorFallback',
      <ErrorFallback key="" message="sorry" reset={() => {}} />,
      'sorryTry again',
      'sorryTry again',
    ],
    [
      'initialValue',
      <CacheBoundary key="">
        <Hook
          useHook={function useValue() {
            return useResource(greeting)[0]
          }}
        />
      </CacheBoundary>,
      'initial',
      'fetched',
    ],
    [
      'useResourceState',
      <CacheBoundary key="">
        <Hook
          useHook={function useStatus() {
            return useResourceState(greeting).status
          }}
        />
      </CacheBoundary>,
      'pending',
      'success',
    ],
  ])('%s renders on both, with no mismatch', async (_, ui, serverText, browserText) => {
    const html = await toString(<main>{ui}</main>)
    expect((await stream(<main>{ui}</main>)).html).toBe(html)
    const container = place(html)
    expect(visibleText()).toBe(serverText)
    vi.useFakeTimers()
    const onRecoverableError = await hydrate(container, <main>{ui}</main>)
    await pass(100)
    expect(visibleText()).toBe(browserText)
    expect(onRecoverableError).not.toHaveBeenCalled()
  })

  test('an image is there at once, and never gives way to a fallback', async () => {
    const image = document.createElement('img')
    vi.stubGlobal('Image', function Image() {
      return image
    })
    const src = `/${Math.random()}.png`
    const ui = (
      <Suspense fallback="wait">
        <SuspenseImage src={src}>
          {(loaded) => (loaded === image ? 'decoded' : JSON.stringify(loaded))}
        </SuspenseImage>
      </Suspense>
    )
    const html = await toString(ui)
    expect((await stream(ui)).html).toBe(html)
    const onRecoverableError = await hydrate(place(html), ui)
    expect(JSON.parse(visibleText())).toEqual({ src, complete: false })
    await act(async () => image.dispatchEvent(new Event('load')))
    expect(visibleText()).toBe('decoded')
    expect(onRecoverableError).not.toHaveBeenCalled()
  })

  test('the server fetches and stores no resource, and its fallback stays up while the browser does', async () => {
    const fetcher = manual()
    const resource = createResource(fetcher)
    const Reader = () => useResource(resource)[0]
    const ui = (
      <AsyncBoundary pendingFallback="wait" minDuration={0}>
        <Reader />
      </AsyncBoundary>
    )
    expect((await stream(ui)).html).toContain('wait')
    const container = place(await toString(ui))
    expect(fetcher.calls).toHaveLength(0)
    const onRecoverableError = await hydrate(container, ui)
    expect(visibleText()).toBe('wait')
    await fetcher.resolve('data')
    expect(visibleText()).toBe('data')
    expect(defaultResourceCache.peek(resource)).toBe('data')
    // Before 19.3, React has no quiet way to leave a part to the browser.
    expect(onRecoverableError).toHaveBeenCalledTimes(version.startsWith('18') ? 1 : 0)
  })

  test('a chunk that fails on the server is loaded again for the next request', async () => {
    const load = vi.fn().mockRejectedValueOnce(chunkError()).mockResolvedValue(moduleOf('page'))
    const Page = lazy(load, { attempts: 1 })
    const ui = (
      <main>
        <Suspense fallback="wait">
          <Page />
        </Suspense>
      </main>
    )
    expect((await stream(ui)).html).not.toMatch(/>page</)
    expect((await stream(ui)).html).toMatch(/>page</)
  })

  test('requests at the same time share one load and its failure, and an aborted one leaves nothing', () =>
    onServer(async () => {
      const load = manual()
      const Page = lazy(load, { attempts: 1 })
      const errors = []
      const request = () =>
        renderToPipeableStream(
          <main>
            <Suspense fallback="wait">
              <Page />
            </Suspense>
          </main>,
          { onError: (error) => void errors.push(error) },
        )
      const error = chunkError()
      const requests = Array.from({ length: 11 }, request)
      await sleep(20)
      requests[0].abort('gone')
      await sleep(20)
      load.calls[0].reject(error)
      await vi.waitFor(() => expect(errors.filter((each) => each === error)).toHaveLength(10))
      expect(load.calls).toHaveLength(1)

      const aborted = request()
      await sleep(20)
      aborted.abort('gone')
      load.calls[1].reject(error)
      await sleep(20)
      request()
      await vi.waitFor(() => expect(load.calls).toHaveLength(3))
    }))

  /** Hydrates a part whose chunk then fails. */
  async function failInHydration(onError) {
    const app = (Page) => (
      <ErrorBoundary fallback={Retry} onError={onError}>
        <Suspense fallback="wait">
          <Page />
        </Suspense>
      </ErrorBoundary>
    )
    const load = manual()
    await hydrate(place(await toString(app(() => 'page'))), app(lazy(load, { attempts: 1 })))
    await load.reject(chunkError())
    return load
  }

  test('a chunk that fails in hydration reaches the boundary at once, and a reset loads it', async () => {
    const onError = vi.fn()
    const load = await failInHydration(onError)
    expect([visibleText(), onError.mock.calls.length, load.calls.length]).toEqual(['retry', 1, 1])
    click('retry')
    await load.resolve(moduleOf('page'))
    expect(visibleText()).toBe('page')
  })

  test('a part whose chunk has failed in hydration comes by itself when that arrives', async () => {
    const load = await failInHydration()
    await vi.waitFor(() => expect(load.calls).toHaveLength(2), 5000)
    await load.resolve(moduleOf('live'))
    expect(visibleText()).toBe('live')
  })

  test.each([
    ['Mozilla/5.0 (compatible; Googlebot/2.1)', 'page'],
    ['Mozilla/5.0 (compatible; Google-InspectionTool/1.0;)', 'page'],
    ['Mediapartners-Google', 'page'],
    ['Mozilla/5.0 (compatible; bingbot/2.0; +http://www.bing.com/bingbot.htm)', 'page'],
    ['facebookexternalhit/1.1 (+http://www.facebook.com/externalhit_uatext.php)', 'page'],
    ['Twitterbot/1.0', 'page'],
    ['Mozilla/5.0 (Linux; Android 11; CUBOT KingKong) Chrome/150.0 Mobile Safari/537.36', 'retry'],
    ['Mozilla/5.0 (Linux; Android 13) Chrome/150.0 YandexSearch/24.1 Mobile Safari/537.36', 'retry'],
  ])('after a failure in hydration, %s sees: %s', async (agent, text) => {
    vi.spyOn(navigator, 'userAgent', 'get').mockReturnValue(agent)
    await failInHydration()
    await act(async () => dispatchEvent(new KeyboardEvent('keydown')))
    expect(visibleText()).toBe(text)
  })
})
