import { render } from '@testing-library/react'
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { BelayError, onRecoveryEvent, reloadOnChunkError, retryImport, useUnsavedWork } from '@belay/react'
import { chunkError, forgetTab, pass, takeOutput } from '#testing'

beforeEach(() => {
  vi.useFakeTimers()
  vi.stubGlobal('fetch', async () => ({ status: 200 }))
  forgetTab()
})

function listen() {
  const events = []
  onTestFinished(onRecoveryEvent((event) => events.push(event)))
  return events
}

/** A call of a loader that fails so many times. */
async function load(failures, options) {
  const loader = async () => (failures-- > 0 ? Promise.reject(chunkError()) : 'module')
  const get = retryImport(loader, { backoff: 0, ...options })
  get().catch(() => {})
  await pass(10)
  return get
}

test('a healthy load and a prefetch give none, and any other load gives one as it ends', async () => {
  const events = listen()
  await load(0)
  retryImport(() => Promise.reject(chunkError()), { attempts: 1 }).prefetch()
  await load(2)
  const get = await load(3)
  await get()
  expect(events).toStrictEqual([
    { type: 'recovered', attempts: 3 },
    { type: 'failed', attempts: 3 },
    { type: 'recovered', attempts: 4 },
  ])
})

test.each([
  ['veto', { shouldReload: () => false }],
  ['limit', { retry: false }],
  ['unsaved-work', {}, true],
])('a reload that is held gives the reason %s', async (reason, options, isDirty) => {
  const Work = () => useUnsavedWork(!!isDirty)
  render(<Work />)
  const events = listen()
  await load(3, reloadOnChunkError({ reload: vi.fn(), isOutdated: () => true, ...options }))
  expect(events).toStrictEqual([{ type: 'held', verdict: 'new-release', reason }])
})

test('a file is named without its query', async () => {
  const events = listen()
  function loader() {
    const script = Object.assign(document.createElement('script'), {
      src: 'http://localhost/a.js?token=secret',
    })
    document.head.append(script)
    onTestFinished(() => script.remove())
    return Promise.reject(Object.assign(new Error('Loading chunk 1 failed.'), { request: script.src }))
  }
  await retryImport(loader, { attempts: 1 })().catch(() => {})
  expect(events).toStrictEqual([{ type: 'failed', file: 'http://localhost/a.js', attempts: 1 }])
})

test('a late listener gets the last 50 first, one that throws harms nothing, and one that is stopped hears no more', async () => {
  for (let count = 0; count < 52; count++) await load(count ? 1 : 2)
  const stop = onRecoveryEvent(() => {
    throw new Error('faulty listener')
  })
  const events = listen()
  await load(2)
  stop()
  await load(1)
  expect(events.map(({ attempts }) => attempts)).toEqual([...Array(50).fill(2), 3, 2])
  expect(takeOutput(/faulty listener/)).toHaveLength(51)
})

test('it hears of the loads of another copy of Belay', async () => {
  const events = listen()
  vi.resetModules()
  const copy = await import('@belay/react')
  await copy
    .retryImport(() => Promise.reject(chunkError()), { attempts: 1 })()
    .catch(() => {})
  expect(events).toHaveLength(1)
})

test('a reload is stored in format 1 as the page goes, and told once on the next', async () => {
  await load(3, reloadOnChunkError({ reload: vi.fn() }))
  expect(sessionStorage.getItem('belay:reloaded')).toBeNull()
  dispatchEvent(new Event('pagehide'))
  expect(JSON.parse(sessionStorage.getItem('belay:reloaded'))).toEqual({
    v: 1,
    at: Date.now(),
    event: { type: 'reloaded', verdict: 'gone' },
  })
  forgetTab()
  expect([listen(), listen()]).toEqual(Array(2).fill([{ type: 'reloaded', verdict: 'gone' }]))
  forgetTab()
  expect(listen()).toEqual([])
})

test.each(['{"v":1', '{"v":2,"at":9e15,"event":{}}', '{"v":1,"at":5,"event":{}}', '{"v":1,"at":9e15}'])(
  'the stored text %s is damaged, newer or old, and gives no event',
  (text) => {
    sessionStorage.setItem('belay:reloaded', text)
    expect(listen()).toEqual([])
  },
)

test('a listener that is no function is an error', () => {
  expect(() => onRecoveryEvent()).toThrow(BelayError)
})
