import { beforeEach, describe, expect, test, vi } from 'vitest'
import { BelayError, reloadOnChunkError, reloadOnError, retryImport } from '@belay/react'
import { chunkError, setOnline } from '#testing'

let reload, probe

beforeEach(() => {
  vi.useFakeTimers()
  reload = vi.fn()
  probe = vi.fn(async () => ({ status: 200 }))
  vi.stubGlobal('fetch', probe)
})

const named = (text, load) => Object.assign(load, { toString: () => text })

/** Starts a load that fails, and tells when its error comes out. */
function startFailing(options, { name = 'page', error = chunkError(), after = 0 } = {}) {
  const outcome = { hasFailed: false }
  const load = () => new Promise((_, reject) => setTimeout(reject, after, error))
  retryImport(named(name, load), { attempts: 1, ...options })().catch(() => (outcome.hasFailed = true))
  return outcome
}

async function fail(...args) {
  const outcome = startFailing(...args)
  await vi.advanceTimersByTimeAsync(10)
  return outcome
}

describe.each([reloadOnError, reloadOnChunkError])('$name', (reloadOn) => {
  test.each([
    [undefined, 1],
    [2, 2],
    [true, 4],
    [false, 0],
    [0, 0],
  ])('with retry %s, four failures reload %i times', async (retry, times) => {
    for (let round = 0; round < 4; round++) await fail(reloadOn({ reload, retry }))
    expect(reload).toHaveBeenCalledTimes(times)
  })

  test('counts for each loader, and no success clears the count', async () => {
    await fail(reloadOn({ reload }))
    await retryImport(
      named('page', async () => ({})),
      reloadOn({ reload }),
    )()
    await fail(reloadOn({ reload }))
    expect(reload).toHaveBeenCalledTimes(1)
    await fail(reloadOn({ reload }), { name: 'other' })
    expect(reload).toHaveBeenCalledTimes(2)
  })

  test('the count lapses for a load that starts 60 s later, but not for one that only ends then', async () => {
    await fail(reloadOn({ reload }))
    startFailing(reloadOn({ reload }), { after: 120_000 })
    await vi.advanceTimersByTimeAsync(121_000)
    expect(reload).toHaveBeenCalledTimes(1)
    await fail(reloadOn({ reload }))
    expect(reload).toHaveBeenCalledTimes(2)
  })

  test('writes and reads stored format 1', async () => {
    vi.setSystemTime(1_800_000_000_000)
    sessionStorage.setItem('belay:reloads:page', '1@1799999990000')
    await fail(reloadOn({ reload, retry: 2 }))
    expect({ ...sessionStorage }).toEqual({ 'belay:reloads:page': '2@1800000000000' })
  })

  test.each(['', 'NaN', '{"count":', '-1@5', '1@'])('damaged text %j counts as none', async (text) => {
    sessionStorage.setItem('belay:reloads:page', text)
    await fail(reloadOn({ reload }))
    await fail(reloadOn({ reload }))
    expect(reload).toHaveBeenCalledOnce()
  })

  const refuse = () => {
    throw new Error('refused')
  }
  test.each([
    ['cannot be read', { getItem: refuse, setItem() {} }],
    ['is full', { getItem: () => null, setItem: refuse }],
    ['drops writes', { getItem: () => null, setItem() {} }],
  ])('does not reload when storage %s', async (_, storage) => {
    expect(await fail(reloadOn({ reload, storage, retry: true }))).toEqual({ hasFailed: true })
    expect(reload).not.toHaveBeenCalled()
  })

  test('keeps its count in the storage given', async () => {
    const items = new Map()
    await fail(
      reloadOn({
        reload,
        storage: { getItem: (key) => items.get(key), setItem: (key, text) => items.set(key, text) },
      }),
    )
    expect([items.size, sessionStorage.length, reload.mock.calls.length]).toEqual([1, 0, 1])
  })

  test('does not reload while offline, unless a request gets through', async () => {
    await setOnline(false)
    probe.mockRejectedValueOnce(new TypeError('Failed to fetch'))
    await fail(reloadOn({ reload }))
    expect(reload).not.toHaveBeenCalled()
    await fail(reloadOn({ reload }))
    expect(reload).toHaveBeenCalledOnce()
  })

  test('honours a count that the first release stored', async () => {
    const name = '()=>m(()=>import(`./Plain-DlZ3kq9x.js`),[])'
    sessionStorage.setItem(`belay:reloads:${name}`, '1@1797867612821')
    vi.setSystemTime(1_797_867_620_000)
    await fail(reloadOn({ reload }), { name })
    expect(reload).not.toHaveBeenCalled()
    vi.setSystemTime(1_797_867_680_000)
    await fail(reloadOn({ reload }), { name })
    expect(reload).toHaveBeenCalledOnce()
  })

  test('works without AbortSignal.timeout, as in Jest', async () => {
    vi.stubGlobal('AbortSignal', {})
    await fail(reloadOn({ reload }))
    expect(reload).toHaveBeenCalledOnce()
  })

  test('tests with fake timers that share a mock get a reload each', async () => {
    await vi.advanceTimersByTimeAsync(3000)
    await fail(reloadOn({ reload }), { name: 'first' })
    await fail(reloadOn({ reload, retryDelay: 5000 }), { name: 'cut short' })
    vi.useRealTimers()
    vi.useFakeTimers()
    await fail(reloadOn({ reload }), { name: 'second' })
    expect(reload).toHaveBeenCalledTimes(2)
  })

  test('asks shouldReload, and a veto uses up no reload', async () => {
    const error = chunkError()
    const shouldReload = vi.fn().mockResolvedValueOnce(false).mockResolvedValue(true)
    expect(await fail(reloadOn({ reload, shouldReload }), { error })).toEqual({ hasFailed: true })
    expect(shouldReload.mock.calls).toEqual([[{ error }]])
    expect(reload).not.toHaveBeenCalled()
    await fail(reloadOn({ reload, shouldReload }))
    expect(reload).toHaveBeenCalledOnce()
  })

  test('waits for retryDelay, while a given reload lets the error show at once', async () => {
    const retryDelay = vi.fn(() => 500)
    expect(await fail(reloadOn({ reload, retryDelay }))).toEqual({ hasFailed: true })
    expect(reload).not.toHaveBeenCalled()
    await vi.advanceTimersByTimeAsync(500)
    expect(retryDelay.mock.calls).toEqual([[0]])
    expect(reload.mock.calls).toEqual([[expect.anything()]])
  })

  test('a given reload is called as retryDelay ends, with no timer after it', async () => {
    retryImport(
      () => Promise.reject(chunkError()),
      reloadOn({ attempts: 1, retryDelay: 80, reload }),
    )().catch(() => {})
    await vi.advanceTimersByTimeAsync(79)
    expect(reload).not.toHaveBeenCalled()
    await vi.advanceTimersByTimeAsync(1)
    expect(reload).toHaveBeenCalledOnce()
  })

  test('failures at the same time ask once and reload once, and each is counted', async () => {
    const shouldReload = vi.fn(() => true)
    for (const [name, after] of [
      ['a', 5],
      ['b', 5],
      ['c', 90],
    ])
      startFailing(reloadOn({ reload, shouldReload }), { name, after })
    await vi.advanceTimersByTimeAsync(100)
    for (const name of 'abc') await fail(reloadOn({ reload }), { name })
    expect(reload).toHaveBeenCalledOnce()
    expect(shouldReload).toHaveBeenCalledOnce()
  })

  test('holds every error back while the page leaves, and shows them after 5 s', async () => {
    vi.stubGlobal('location', { href: location.href, reload })
    const outcomes = [await fail(reloadOn()), await fail(reloadOn({ retry: false }), { name: 'other' })]
    await vi.advanceTimersByTimeAsync(4900)
    expect(outcomes).toEqual([{ hasFailed: false }, { hasFailed: false }])
    await vi.advanceTimersByTimeAsync(100)
    expect(outcomes).toEqual([{ hasFailed: true }, { hasFailed: true }])
    expect(reload).toHaveBeenCalledOnce()
  })

  test('passes on the options given to it', async () => {
    const [onError, recover] = [vi.fn(), vi.fn()]
    expect(reloadOn({ attempts: 7, retry: 2 })).toEqual({ attempts: 7, recover: expect.any(Function) })
    await fail(reloadOn({ reload, onError, recover }))
    for (const callback of [reload, onError, recover]) expect(callback).toHaveBeenCalledOnce()
  })

  test.each([{ retry: -1 }, { retryDelay: NaN }])('rejects %j', (options) => {
    expect(() => reloadOn(options)).toThrow(BelayError)
  })
})

test('only reloadOnError reloads for a bug, and it sends no probe', async () => {
  await fail(reloadOnChunkError({ reload }), { error: new Error('bug') })
  expect(reload).not.toHaveBeenCalled()
  await fail(reloadOnError({ reload }), { error: new Error('bug') })
  expect(reload).toHaveBeenCalledOnce()
  expect(probe).not.toHaveBeenCalled()
})

test.each([
  ['no answer', () => Promise.reject(new TypeError('Failed to fetch')), 0],
  ['a 502', async () => ({ status: 502 }), 0],
  ['a 404, as static hosts give for a route', async () => ({ status: 404 }), 1],
])("reloadOnChunkError probes the page's own server: %s", async (_, answer, times) => {
  probe.mockImplementation(answer)
  await fail(reloadOnChunkError({ reload }))
  expect(probe.mock.calls).toEqual([[location.href, expect.objectContaining({ cache: 'no-store' })]])
  expect(reload).toHaveBeenCalledTimes(times)
})
