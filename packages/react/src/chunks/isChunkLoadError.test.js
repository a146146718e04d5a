import { expect, test } from 'vitest'
import { isChunkLoadError } from '@belay/react'

const errorWith = (fields) => Object.assign(new Error('opaque'), fields)

test.each([
  'Failed to fetch dynamically imported module: http://127.0.0.1/a.js',
  'Failed to fetch dynamically imported module: http://127.0.0.1/a.js?t=1. Error: gone',
  'error loading dynamically imported module: http://127.0.0.1/a.js',
  'Importing a module script failed.',
  "'text/html' is not a valid JavaScript MIME type.",
  'Unexpected end of script',
  'Importing a module script is canceled.',
  'Cross-origin script load denied by Cross-Origin Resource Sharing policy.',
  'Cannot load script due to integrity mismatch',
  'Loading chunk 12 failed.\n(error: /12.js)',
  'Loading css chunk vendors-main failed.',
  'Loading CSS chunk 7 failed.',
  'Failed to load chunk /_next/static/chunks/a.js from module 1',
  'Unable to preload CSS for /assets/a.css',
  'Error loading /a.js (SystemJS Error#3 errors.md#3)',
  '[ Federation Runtime ]: Failed to load script resources. #RUNTIME-008',
])('knows the message %j', (message) => {
  expect(isChunkLoadError(new Error(message))).toBe(true)
})

test.each([
  { name: 'ChunkLoadError' },
  { name: 'ScriptExternalLoadError' },
  { name: 'AsyncRequireError' },
  { code: 'CSS_CHUNK_LOAD_FAILED' },
])('knows an error with %j, as a cause too', (fields) => {
  expect(isChunkLoadError(errorWith(fields))).toBe(true)
  expect(isChunkLoadError(errorWith({ cause: errorWith({ cause: errorWith(fields) }) }))).toBe(true)
})

test("knows a link's error event, and not an image's", () => {
  const eventOf = (tag) => {
    const event = new Event('error')
    document.createElement(tag).dispatchEvent(event)
    return event
  }
  expect(isChunkLoadError(eventOf('link'))).toBe(true)
  expect(isChunkLoadError(eventOf('img'))).toBe(false)
})

const cycle = new Error('cycle')
cycle.cause = cycle

test.each([
  new TypeError('Failed to fetch'),
  new TypeError('Load failed'),
  new TypeError('NetworkError when attempting to fetch resource.'),
  new SyntaxError('Unexpected end of JSON input'),
  new Error('Unable to resolve bare specifier (SystemJS Error#8 errors.md#8)'),
  cycle,
  errorWith({ code: Symbol('code') }),
  errorWith({ name: Object.create(null), message: Object.create(null) }),
  Object.create(null),
  null,
  undefined,
  404,
])('is false for a data fetch, a bug or a non-error (%#)', (value) => {
  expect(isChunkLoadError(value)).toBe(false)
})
