import { expect, test } from 'vitest'
import { withLazyFailures } from './lazyFailures'

const error = new Error('The module did not load.')
const DATA = { type: 'data', result: 1 }

function resultOf(own, { method = 'GET', fetcherKey = null } = {}) {
  const route = Promise.reject(error)
  route.catch(() => {})
  const matches = [{ route: { id: 'page' }, _lazyPromises: { route } }]
  const strategy = withLazyFailures(async () => ({ page: own }))
  return strategy({ matches, request: { method }, fetcherKey }).then(({ page }) => page)
}

test("a module that has failed is its route's error, although the data is there", async () => {
  expect(await resultOf(DATA)).toEqual({ type: 'error', result: error })
})

test.each([
  ['a redirect', { type: 'data', result: new Response(null, { status: 302 }) }],
  ["the loader's own error", { type: 'error', result: 'no' }],
  ["an action's result", DATA, { method: 'POST' }],
  ["a fetcher's result", DATA, { fetcherKey: 'key' }],
])('%s stays as it is', async (_, own, request) => {
  expect(await resultOf(own, request)).toBe(own)
})
