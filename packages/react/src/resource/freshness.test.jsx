/** A cache gives no data that is another user's, another request's, or older than was asked for. */
import * as React from 'react'
import { act, render } from '@testing-library/react'
import { expect, test, vi } from 'vitest'
import * as belay from '@belay/react'
import { HandWritten, onServer, pass, takeOutput, visibleText } from '#testing'

const { CacheBoundary, createResource, createResourceCache, useResource } = belay

test.runIf(React.Activity)(
  'after dispose(), a reader in a hidden Activity does not bring its entry back',
  async () => {
    let user = 'Ada'
    const [cache, name] = [createResourceCache(), createResource(async () => user)]
    const reader = <React.Suspense children={React.createElement(() => useResource(name)[0])} />
    const ui = (mode) => (
      <CacheBoundary cache={cache} children={<React.Activity mode={mode} children={reader} />} />
    )
    const { rerender } = await act(async () => render(ui('visible')))
    expect(visibleText()).toBe('Ada')
    await act(async () => rerender(ui('hidden')))
    cache.dispose()
    user = 'Grace'
    await act(async () => rerender(ui('visible')))
    expect([visibleText(), cache.peek(name)]).toEqual(['Grace', 'Grace'])
  },
)

test('on the server, a load through the default cache leaves no timer to keep its value alive', async () => {
  vi.useFakeTimers()
  const resource = createResource(async (id) => id)
  await onServer(async () => {
    expect(await belay.defaultResourceCache.load(resource, 1)).toBe(1)
    await vi.advanceTimersByTimeAsync(0)
  })
  expect(vi.getTimerCount()).toBe(0)
})

test.each([
  ['refresh', (cache, profile) => cache.refresh(profile)],
  ['a refresh of the whole cache', (cache) => cache.refresh()],
  ['expire', (cache, profile) => cache.expire(profile)],
])('%s of a resource that is built from others fetches each of those once', async (_, renew) => {
  let count = 0
  const user = createResource(async () => ++count)
  const card = createResource((_, { cache }) => cache.load(user))
  const profile = createResource((_, { cache }) => Promise.all([cache.load(user), cache.load(card)]))
  const cache = createResourceCache()
  expect(await cache.load(profile)).toEqual([1, 1])
  await renew(cache, profile)
  expect([await cache.load(profile), cache.peek(user)]).toEqual([[2, 2], 2])
  cache.dispose()
})

test.each([new Request('http://site.test/a'), { url: '/a' }, undefined])('jsonResource refuses %s', (url) => {
  expect(() => createResourceCache().load(belay.jsonResource, url)).toThrow('Pass jsonResource a URL')
})

test.each([
  ['useResource', () => belay.useResource(undefined)],
  ['useResources', () => belay.useResources([{}])],
  ['useResourceState', () => belay.useResourceState(null, 1, { enabled: false })],
])('%s says that it was given no resource', async (_, Reader) => {
  vi.useFakeTimers()
  const onError = vi.fn()
  render(<HandWritten onError={onError} children={<Reader />} />)
  await pass()
  expect(`${onError.mock.calls[0][0]}`).toBe('BelayError: Pass a resource that createResource has made.')
  takeOutput(/./)
})
