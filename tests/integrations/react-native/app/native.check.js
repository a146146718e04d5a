import { createElement as h } from 'react'
import { Text } from 'react-native'
import { act, create } from 'react-test-renderer'
import * as belay from '@belay/react'
import * as compat from '@belay/react/compat'

const { AsyncBoundary, createResource, lazy, reloadOnChunkError, useResource } = belay
const chunkError = new Error('Failed to load chunk')
const pass = (ms = 50) => act(() => new Promise((resolve) => setTimeout(resolve, ms)))
const textOf = (node) =>
  typeof node === 'string' ? node : [node?.children ?? []].flat().map(textOf).join(' ')
const typesOf = (node) => (node?.type ? [node.type, ...(node.children ?? []).flatMap(typesOf)] : [])

let view, errors
beforeEach(() => {
  errors = []
  jest.spyOn(console, 'error').mockImplementation(() => {})
})
afterEach(() => act(() => view?.unmount()))

async function show(child) {
  await act(async () => (view = create(h(AsyncBoundary, { onError: (error) => errors.push(error) }, child))))
  await pass()
  return textOf(view.toJSON())
}

test('the default fallback is made of native views, and its button loads again', async () => {
  const load = jest
    .fn()
    .mockRejectedValueOnce(chunkError)
    .mockResolvedValue({ default: () => h(Text, null, 'page') })
  expect(await show(h(lazy(load, { attempts: 1 })))).toContain('did not load')
  expect(new Set(typesOf(view.toJSON()))).toEqual(new Set(['View', 'Text']))
  await act(async () => view.root.findByProps({ role: 'button' }).props.onPress())
  await pass()
  expect(textOf(view.toJSON())).toBe('page')
})

test('with no reset, the fallback says how to give it one, beside the message', async () => {
  expect(await show(h(belay.ErrorFallback, { error: new Error('Out of rope') }))).toMatch(
    /Out of rope\s.*reset prop/,
  )
})

test('a resource loads, and its timeout says so', async () => {
  // React Native's own, whose signals have no reason.
  globalThis.AbortController = require(
    require.resolve('abort-controller', { paths: [require.resolve('react-native')] }),
  )
  const resource = createResource((isQuick) => (isQuick ? 'value' : new Promise(() => {})), { timeout: 10 })
  const Reader = ({ isQuick }) => h(Text, null, useResource(resource, isQuick)[0])
  expect(await show(h(Reader, { isQuick: true }))).toBe('value')
  await show(h(Reader, { isQuick: false }))
  expect(errors).toMatchObject([{ name: 'TimeoutError', message: 'Loading data timed out after 10 ms.' }])
})

test("it reloads with the app's own reload and storage, and asks for them", async () => {
  const items = new Map()
  const storage = { getItem: (key) => items.get(key), setItem: (key, text) => items.set(key, text) }
  const reload = jest.fn()
  await show(h(lazy(() => Promise.reject(chunkError), reloadOnChunkError({ attempts: 1, storage, reload }))))
  await pass()
  expect([typeof location, reload.mock.calls.length]).toEqual(['undefined', 1])
  expect(() => reloadOnChunkError()).toThrow('pass reload and storage')
})

test.each(['Defer', 'SuspenseImage', 'usePrefetch', 'useRelease'])(
  '%s says that it needs a browser',
  async (name) => {
    await show(h(belay[name]))
    expect(errors).toMatchObject([
      { name: 'BelayError', message: expect.stringContaining('needs a browser') },
    ])
  },
)

test("the compat entry finds the main entry's boundary", async () => {
  function Thrower() {
    const { showBoundary } = compat.useErrorBoundary()
    setTimeout(showBoundary, 0, new Error('thrown'))
    return null
  }
  expect(await show(h(Thrower))).toContain('Something went wrong.')
})
