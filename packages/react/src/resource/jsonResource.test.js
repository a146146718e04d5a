// @vitest-environment node
import { afterAll, expect, test, vi } from 'vitest'
import { createResourceCache, HttpError, isChunkLoadError, jsonResource } from '@belay/react'
import { listen, send } from '../../../../tests/support/http.js'

const [onStall, onHangUp] = [vi.fn(), vi.fn()]
const routes = {
  '/data': (response) => send(response, 200, '\uFEFF{"name":"Zoë"}'),
  '/404': (response) => send(response, 404, 'no such user'),
  '/500': (response) => send(response, 500),
  '/204': (response) => send(response, 204),
  '/html': (response) =>
    send(response, 200, '\n<!doctype html><title>App</title>', { 'content-type': 'text/html' }),
  '/damaged': (response) => send(response, 200, '{"name":'),
  '/reset': (response) => response.destroy(),
  '/stall': (response) => onStall(response.on('close', onHangUp)),
}
const { origin, close } = await listen((request, response) => routes[request.url](response))
afterAll(close)

const load = (path) => createResourceCache().load(jsonResource, origin + path)
const failureOf = (path) => load(path).then(expect.unreachable, (error) => error)

test('gives the JSON, under one key for a string and a URL', async () => {
  const cache = createResourceCache()
  await cache.load(jsonResource, new URL('/data', origin))
  expect(cache.peek(jsonResource, `${origin}/data`)).toEqual({ name: 'Zoë' })
})

test.each([404, 500])('a %i is an HttpError', async (status) => {
  const error = await failureOf(`/${status}`)
  expect(error).toBeInstanceOf(HttpError)
  expect(error).toMatchObject({
    status,
    response: { bodyUsed: false },
    message: expect.stringContaining(`${origin}/${status} answered ${status}`),
  })
})

test('a 204 is null', async () => {
  expect(await load('/204')).toBeNull()
})

test('HTML or damaged text in place of JSON is an error that says so', async () => {
  expect((await failureOf('/html')).message).toBe(`Expected JSON from ${origin}/html, but got HTML.`)
  expect((await failureOf('/damaged')).cause).toBeInstanceOf(SyntaxError)
})

test('a lost connection is no chunk error', async () => {
  expect(isChunkLoadError(await failureOf('/reset'))).toBe(false)
})

test('a superseded request is aborted, and the server sees it go', async () => {
  const cache = createResourceCache()
  const loading = cache.load(jsonResource, `${origin}/stall`)
  await vi.waitUntil(() => onStall.mock.calls.length, 10_000)
  cache.mutate(jsonResource, `${origin}/stall`, 'written')
  expect(await loading).toBe('written')
  await vi.waitFor(() => expect(onHangUp).toHaveBeenCalledOnce(), 10_000)
})
