import { Suspense } from 'react'
import { act, cleanup, render } from '@testing-library/react'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { CacheBoundary, createResource, createResourceCache, ErrorBoundary, useResource } from '@belay/react'
import { inBothModes, manual, visibleText } from '#testing'

const ACTIONS = ['load', 'refresh', 'expire', 'mutate', 'resolve', 'resolve', 'reject', 'mount', 'unmount']
const anySteps = fc.array(fc.tuple(fc.constantFrom(...ACTIONS), fc.nat(2)), { maxLength: 30, size: 'max' })

/** One key and one reader. `current` is the only request whose answer counts. */
function createModel() {
  const model = { value: undefined, current: undefined, requests: 0, reader: 'absent' }
  const start = () => (model.current = model.requests++)
  const load = () => model.value === undefined && model.current === undefined && start()
  function write(value) {
    Object.assign(model, { value, current: undefined })
    if (model.reader === 'failed') model.reader = 'reading'
  }
  const actions = {
    load,
    refresh: start,
    mutate: write,
    expire() {
      model.value = undefined
      if (model.current !== undefined) start()
    },
    resolve: (value, request) => request === model.current && write(value),
    reject(_, request) {
      if (request !== model.current) return
      model.current = undefined
      if (model.value === undefined && model.reader === 'reading') model.reader = 'failed'
    },
    mount: () => model.reader === 'absent' && (model.reader = 'reading'),
    unmount: () => (model.reader = 'absent'),
  }
  model.apply = (action, ...args) => {
    actions[action](...args)
    if (model.reader === 'reading') load()
  }
  model.text = () => ({ absent: '', failed: 'error', reading: model.value ?? 'loading' })[model.reader]
  return model
}

inBothModes('random orders of events', () => {
  test('leave the value, the screen and the requests as the model says', async () => {
    const property = fc.asyncProperty(anySteps, async (steps) => {
      const [fetcher, cache, model] = [manual(), createResourceCache(), createModel()]
      const resource = createResource(fetcher)
      const Reader = () => useResource(resource, 'key')[0]
      const ui = (
        <CacheBoundary cache={cache}>
          <ErrorBoundary fallback="error">
            <Suspense fallback="loading">
              <Reader />
            </Suspense>
          </ErrorBoundary>
        </CacheBoundary>
      )
      const { rerender } = render(null)
      const actions = {
        load: () => cache.prefetch(resource, 'key'),
        refresh: () => cache.refresh(resource, 'key'),
        expire: () => cache.expire(resource, 'key'),
        mutate: (value) => cache.mutate(resource, 'key', value),
        resolve: (value, request) => fetcher.calls[request].resolve(value),
        reject: (value, request) => fetcher.calls[request].reject(new Error(value)),
        mount: () => rerender(ui),
        unmount: () => rerender(null),
      }

      for (const [index, [action, age]] of steps.entries()) {
        const request = Math.max(0, model.requests - 1 - (age === 2 ? 1 : 0))
        if (/^re(solve|ject)/.test(action) && !model.requests) continue

        await act(async () => void actions[action](`v${index}`, request))
        model.apply(action, `v${index}`, request)
        expect([visibleText(), cache.peek(resource, 'key'), fetcher.calls.length]).toEqual([
          model.text(),
          model.value,
          model.requests,
        ])
      }
      rerender(null)
      await act(async () => cache.dispose())
    })
    await fc.assert(property.afterEach(cleanup), { seed: 1, numRuns: 200 })
  })
})
