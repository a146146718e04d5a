import { beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { reloadOnChunkError, retryImport } from '@belay/react'
import { chunkError } from '#testing'

const script = (src) => `<script type="module" src="${src}"></script>`
const html = (body, status) => new Response(body, { status, headers: { 'content-type': 'text/html' } })

let reload, live, requests

beforeEach(() => {
  reload = vi.fn()
  requests = []
  document.head.innerHTML = script('/assets/index-aaaa1111.js')
  onTestFinished(() => (document.head.innerHTML = ''))
  vi.stubGlobal('fetch', async (url) => {
    requests.push(url)
    if (url === location.href) return live()
    return new Response('', { status: /Page/.test(url) ? 404 : 200 })
  })
})

async function verdictOn(options, file = 'Page') {
  const onVerdict = vi.fn()
  const load = Object.assign(() => Promise.reject(chunkError()), {
    toString: () => `()=>import("./${file}.js")`,
  })
  await retryImport(load, reloadOnChunkError({ attempts: 1, reload, onVerdict, ...options }))().catch(
    () => {},
  )
  await new Promise((resolve) => setTimeout(resolve, 5))
  return onVerdict.mock.lastCall[0].kind
}

const SAME = script('/assets/index-aaaa1111.js')

test.each([
  ['another hash', script('/assets/index-bbbb2222.js'), 'new-release'],
  ['no quotes, in capitals', '<SCRIPT defer SRC=/assets/index-bbbb2222.js></SCRIPT>', 'new-release'],
  ['a folder for each release', script('/v2/assets/index-aaaa1111.js'), 'new-release'],
  ['a version in the query', script('/assets/index-aaaa1111.js?a=1&amp;v=2'), 'new-release'],
  ['a nonce in the query', script('/assets/index-aaaa1111.js?nonce=r4nd0m'), 'gone'],
  ['a CSRF token', `<meta name="csrf" content="123">${SAME}`, 'gone'],
  ["a third party's namesake", SAME + script('https://cdn.example/index-cccc3333.js'), 'gone'],
  ['a script in a comment', `${SAME}<!-- ${script('/assets/index-cccc3333.js')} -->`, 'gone'],
  ['a login page from the same build', script('/assets/login-cccc3333.js'), 'down'],
  ['no script', '<h1>Back soon</h1>', 'down'],
])('live HTML with %s', async (_, body, kind) => {
  live = () => html(body)
  expect(await verdictOn()).toBe(kind)
  expect(reload).toHaveBeenCalledTimes(kind === 'down' ? 0 : 1)
})

test('isOutdated replaces the comparison, but not the look at the host', async () => {
  live = () => html(script('/assets/index-bbbb2222.js'))
  expect(await verdictOn({ isOutdated: () => false })).toBe('gone')
  expect(await verdictOn({ isOutdated: () => Promise.reject(new Error('down')) })).toBe('gone')
  live = () => html(SAME)
  expect(await verdictOn({ isOutdated: async () => true })).toBe('new-release')
  live = () => html('', 503)
  expect(await verdictOn({ isOutdated: () => true })).toBe('down')
})

test('each file and each release has a count of its own, and the tab has four in all', async () => {
  live = () => html(SAME)
  for (const file of ['PageA', 'PageA', 'PageB']) await verdictOn({}, file)
  expect(reload).toHaveBeenCalledTimes(2)
  for (const hash of [1, 1, 2, 3, 4]) {
    live = () => html(script(`/assets/index-${hash}.js`))
    await verdictOn({}, 'PageA')
  }
  expect(reload).toHaveBeenCalledTimes(4)
})

test('a healthy load makes no request, and failures at one time look at the page once', async () => {
  live = () => html(SAME)
  await retryImport(async () => ({}), reloadOnChunkError({ reload }))()
  expect(requests).toEqual([])
  await Promise.all([verdictOn({}, 'PageA'), verdictOn({}, 'PageB')])
  expect(requests.filter((url) => url === location.href)).toHaveLength(1)
})

test('a veto of the reload for a new release still gets a chunk that is only late', async () => {
  live = () => html(script('/assets/index-bbbb2222.js'))
  const load = vi.fn().mockRejectedValueOnce(chunkError()).mockResolvedValue('module')
  const options = reloadOnChunkError({ reload, shouldReload: () => false, backoff: 60_000 })
  expect(await retryImport(load, options)()).toBe('module')
})

test('a frame that may not touch service workers still gets its verdict', async () => {
  vi.stubGlobal('navigator', {
    get serviceWorker() {
      throw new DOMException('Sandboxed', 'SecurityError')
    },
  })
  live = () => html(SAME)
  expect(await verdictOn()).toBe('gone')
})

test('a repair whose body stalls is dropped at the timeout, and does not fail the next load', async () => {
  let isWell = false
  vi.stubGlobal('fetch', async (_, { signal }) => {
    const start = (body) => signal.addEventListener('abort', () => body.error(signal.reason))
    return new Response(isWell ? 'code' : new ReadableStream({ start }))
  })
  const load = Object.assign(async () => (isWell ? 'module' : Promise.reject(chunkError())), {
    toString: () => '()=>import("./Stalled.js")',
  })
  const get = retryImport(load, { timeout: 50, backoff: 0 })
  await expect(get()).rejects.toThrow()
  isWell = true
  expect(await get()).toBe('module')
})
