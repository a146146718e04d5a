import { Suspense } from 'react'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { lazy, onRecoveryEvent, reloadOnChunkError, retryImport } from '@belay/react'
import { chunkError, forgetTab, HandWritten, moduleOf, realRoot, sleep, takeOutput } from '#testing'

let events, loader

beforeEach(() => {
  vi.stubGlobal('fetch', async () => ({ status: 200 }))
  forgetTab()
  events = []
  onTestFinished(onRecoveryEvent(({ type }) => events.push(type)))
  loader = vi.fn(() => Promise.reject(chunkError()))
})

/** Renders a part, and waits for a text and for any event that follows it. */
async function shown(Part, text) {
  const root = realRoot()
  root.render(
    <HandWritten>
      <Suspense>
        <Part />
      </Suspense>
    </HandWritten>,
  )
  await root.shows(text)
  await sleep(20)
  if (text === 'retry') takeOutput(/./)
}

const QUICK = { backoff: 0 }
const holding = () => reloadOnChunkError({ ...QUICK, retry: false })

describe.each([
  ['at once', (inner) => inner],
  ['after an await', (inner) => () => sleep(5).then(inner)],
  ['and throws another error', (inner) => () => inner().catch(() => Promise.reject(chunkError()))],
])('a lazy that calls a retryImport %s', (_, around) => {
  test('makes three tries in an outage, and gives one event', async () => {
    await shown(lazy(around(retryImport(loader, QUICK)), QUICK), 'retry')
    expect([loader.mock.calls.length, events]).toEqual([3, ['failed']])
  })

  test('gives one event for a failure that passes', async () => {
    loader.mockRejectedValueOnce(chunkError()).mockResolvedValue(moduleOf('part'))
    await shown(lazy(around(retryImport(loader, QUICK)), QUICK), 'part')
    expect([loader.mock.calls.length, events]).toEqual([2, ['recovered']])
  })

  test.each([
    ['the inner', holding, () => QUICK],
    ['the outer', () => QUICK, holding],
    ['each', holding, holding],
  ])('ends with one held, if %s may reload', async (_, inner, outer) => {
    await shown(lazy(around(retryImport(loader, inner())), outer()), 'retry')
    expect(events.slice(events.indexOf('held'))).toEqual(['held'])
  })
})

test('a failure that the loader catches still gives its event', async () => {
  const inner = retryImport(loader, QUICK)
  await shown(
    lazy(() => inner().catch(() => moduleOf('something else'))),
    'something else',
  )
  expect(events).toEqual(['failed'])
})
