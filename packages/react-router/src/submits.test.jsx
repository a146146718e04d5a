import { act, render } from '@testing-library/react'
import { createBrowserRouter, RouterProvider } from 'react-router'
import { afterEach, expect, test, vi } from 'vitest'
import { lazyRoute } from '@belay/react-router'
import { chunkError, pass, takeOutput, visibleText } from '#testing'

const post = { formMethod: 'post', formData: new FormData() }

/** An app whose chunks a deploy has removed. `toRoutes` is given the function that makes such a route. */
function afterDeploy(toRoutes) {
  vi.useFakeTimers()
  vi.stubGlobal('fetch', async () => ({ status: 200 }))
  const reload = vi.fn()
  const gone = () => lazyRoute(() => Promise.reject(chunkError()), { attempts: 1, reload })
  const router = createBrowserRouter([{ path: '/', element: 'home' }, ...toRoutes(gone)])
  render(<RouterProvider router={router} />)
  async function go(...args) {
    act(() => void router.navigate(...args))
    for (let second = 0; second < 15; second++) await pass(1000)
  }
  return { go, reload }
}

afterEach(() => {
  history.replaceState(null, '', '/')
  sessionStorage.clear()
  takeOutput(/./)
})

test.each([
  ["the action's route", (gone) => [{ path: 'shop/order', ...gone() }]],
  ['its layout too', (gone) => [{ path: 'shop', ...gone(), children: [{ path: 'order', ...gone() }] }]],
])('a submit is not turned into a page load, where %s has failed', async (_, toRoutes) => {
  const { go, reload } = afterDeploy(toRoutes)
  await go('/shop/order', post)
  expect([visibleText(), reload.mock.calls.length]).toEqual([expect.stringContaining('Reload'), 0])
})

test.each(['/order', '/orders'])('a submit holds no reload for a later visit to %s', async (path) => {
  const { go, reload } = afterDeploy((gone) => ['order', 'orders'].map((path) => ({ path, ...gone() })))
  await go('/order', post)
  await go('/')
  await go(path)
  expect(reload).toHaveBeenCalledOnce()
})
