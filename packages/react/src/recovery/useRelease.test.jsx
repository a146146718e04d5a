import { render } from '@testing-library/react'
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import {
  chunkError,
  click,
  forgetTab,
  pass,
  setOnline,
  setVisibility,
  takeOutput,
  Throw,
  visibleText,
} from '#testing'

const script = (hash) => `<script src="/assets/index-${hash}.js"></script>`

let belay, live, fetchPage

// What is known of the release lasts as long as the page, so each test gets the library anew.
beforeEach(async () => {
  vi.resetModules()
  forgetTab()
  belay = await import('@belay/react')
  vi.useFakeTimers()
  live = document.head.innerHTML = script('aaaa1111')
  onTestFinished(() => (document.head.innerHTML = ''))
  fetchPage = vi.fn(async () => ({ status: 200, ok: true, text: async () => live }))
  vi.stubGlobal('fetch', (url) => (url === location.href ? fetchPage() : Promise.resolve(new Response(''))))
})

const Notice = (options) => (belay.useRelease(options).isOutdated ? 'new ' : '')

test('1,000 users make one request for each check, and a hidden tab makes none', async () => {
  const { unmount } = render(Array.from({ length: 1000 }, (_, key) => <Notice key={key} />))
  const counts = []
  for (const step of [
    () => pass(299_000),
    () => pass(1000),
    () => setOnline(true),
    () => setVisibility('hidden').then(() => {}),
    () => pass(900_000),
    () => setOnline(true),
    () => setVisibility('visible'),
    () => (unmount(), pass(900_000)),
    () => setOnline(true),
  ]) {
    await step()
    await pass()
    counts.push(fetchPage.mock.calls.length)
  }
  expect(counts).toEqual([0, 1, 2, 2, 2, 2, 3, 3, 3])
})

test('the shortest interval wins, and users that keep mounting do not put it off', async () => {
  render([<Notice key="never" interval={false} />, <Notice key="often" interval={1000} />])
  live = script('bbbb2222')
  for (let round = 0; round < 4; round++) {
    render(<Notice interval={1000} />).unmount()
    await pass(300)
  }
  expect(visibleText()).toBe('new new ')
})

test('isOutdated replaces the request, and its failure is no release', async () => {
  const isOutdated = vi
    .fn()
    .mockRejectedValueOnce(new Error('down'))
    .mockResolvedValueOnce(false)
    .mockResolvedValue(true)
  render([1, 2].map((key) => <Notice key={key} interval={1000} isOutdated={() => isOutdated()} />))
  await pass(2000)
  expect(visibleText()).toBe('')
  await pass(5000)
  expect([visibleText(), isOutdated.mock.calls.length, fetchPage.mock.calls.length]).toEqual([
    'new new ',
    3,
    0,
  ])
})

test('where it cannot tell releases apart, it says so once', () => {
  document.head.innerHTML = '<script src="/main.js"></script>'
  render([<Notice key="a" />, <Notice key="b" />])
  expect(takeOutput(/pass isOutdated/)).toHaveLength(1)
})

test('a wrong interval is an error', () => {
  expect(() => render(<Notice interval={0} />)).toThrow('interval')
  takeOutput(/./)
})

test.each([
  ['unsaved work', { isDirty: true }],
  ['a veto', { shouldReload: () => false }],
])(
  'it hears of a failed load that %s held back, and the fallback offers the reload',
  async (_, { isDirty, ...options }) => {
    const reload = vi.fn()
    const Page = belay.lazy(
      () => Promise.reject(chunkError()),
      belay.reloadOnChunkError({ reload, ...options }),
    )
    const Work = () => belay.useUnsavedWork(!!isDirty)
    live = script('bbbb2222')
    render(
      <>
        <Notice />
        <Work />
        <belay.AsyncBoundary
          errorFallback={<belay.ErrorFallback outdatedMessage="Neu." reloadLabel="Laden" />}
        >
          <Page />
        </belay.AsyncBoundary>
      </>,
    )
    await pass(1900)
    expect([visibleText(), reload.mock.calls]).toEqual([expect.stringMatching(/^new Neu.Laden/), []])
    click('Laden')
    await pass(10)
    expect(reload).toHaveBeenCalledOnce()
    takeOutput(/./)
  },
)

test('a removed Server Action is a new release', () => {
  const error = Object.assign(new Error('Server Action was not found'), { name: 'UnrecognizedActionError' })
  render(<Notice />)
  render(
    <belay.AsyncBoundary>
      <Throw error={error} />
    </belay.AsyncBoundary>,
  )
  expect(visibleText()).toMatch(/^new A new version is ready.Reload/)
  takeOutput(/./)
})

test('an old server that gives every other answer is no news, and a rollback is', async () => {
  render(<Notice interval={10_000} />)
  let turn = 0
  fetchPage.mockImplementation(async () => ({
    status: 200,
    ok: true,
    text: async () => (turn++ % 2 ? live : script('00000000')),
  }))
  await pass(60_000)
  expect([visibleText(), turn]).toEqual(['', 12])
  live = script('00000000')
  await pass(10_000)
  expect(visibleText()).toBe('new ')
})

test('reloadOn reloads at its next change while the app is outdated, unless work is unsaved', async () => {
  const reload = vi.fn()
  vi.stubGlobal('location', { href: location.href, reload })
  function App({ path, isDirty = false }) {
    belay.useUnsavedWork(isDirty)
    return <Notice interval={1000} reloadOn={path} />
  }
  const { rerender } = render(<App path="/" />)
  const reloadsAfter = async (ui) => (rerender(ui), await pass(1100), reload.mock.calls.length)

  expect(await reloadsAfter(<App path="/a" />)).toBe(0)
  live = script('bbbb2222')
  expect([await reloadsAfter(<App path="/a" />), visibleText()]).toEqual([0, 'new '])
  expect(await reloadsAfter(<App path="/b" isDirty />)).toBe(0)
  expect(await reloadsAfter(<App path="/b" />)).toBe(0)
  expect(await reloadsAfter(<App path="/c" />)).toBe(1)
})
