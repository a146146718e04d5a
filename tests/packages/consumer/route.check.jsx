// A user's own test. The install tests run it outside the repository.
import { createRoot } from 'react-dom/client'
import { createMemoryRouter, RouterProvider } from 'react-router'
import { expect, test } from 'vitest'
import { lazyRoute } from '@belay/react-router'

test('a failed route shows a retry button that works', async () => {
  let isDown = true
  async function load() {
    if (isDown) throw new TypeError('Failed to fetch dynamically imported module')
    return { Component: () => 'The report' }
  }
  const route = lazyRoute(load, { attempts: 1, retry: false, heal: false })
  const router = createMemoryRouter([{ path: '/', HydrateFallback: () => null, ...route }])
  const root = document.createElement('div')
  createRoot(root).render(<RouterProvider router={router} />)

  await expect.poll(() => root.textContent, { timeout: 10_000 }).toContain('did not load')
  isDown = false
  root.querySelector('button').click()
  await expect.poll(() => root.textContent, { timeout: 10_000 }).toBe('The report')
})
