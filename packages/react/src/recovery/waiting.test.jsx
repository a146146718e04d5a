import * as React from 'react'
import { beforeEach, expect, test, vi } from 'vitest'
import * as belay from '@belay/react'
import { chunkError, HandWritten, realRoot, sleep, Slow, takeOutput } from '#testing'

const { startTransition } = React

beforeEach(() => void vi.stubGlobal('fetch', async () => ({ status: 200 })))

function setUp(Suspense, reloadOn = belay.reloadOnChunkError) {
  const reload = vi.fn()
  const load = () => sleep(100).then(() => Promise.reject(chunkError()))
  const Page = belay.lazy(load, reloadOn({ reload, attempts: 1 }))
  const around = (children) => (
    <HandWritten>
      <Suspense fallback="loading">{children}</Suspense>
    </HandWritten>
  )
  return { reload, Page, around, root: realRoot() }
}

for (const [name, Suspense] of [
  ["React's", React.Suspense],
  ["Belay's", belay.Suspense],
]) {
  test(`under ${name} Suspense, a slow render that still waits gets its reload`, async () => {
    const { reload, Page, around, root } = setUp(Suspense)
    root.render(around([<Slow key="slow" ms={700} parts={20} />, <Page key="page" />]))
    await root.shows('retry')
    await vi.waitFor(() => expect(reload).toHaveBeenCalledOnce())
    takeOutput(/./)
  })

  test.each([belay.reloadOnChunkError, belay.reloadOnError])(
    `under ${name} Suspense, a user who has left a page or a transition gets none`,
    async (reloadOn) => {
      for (const open of [(render) => render(), startTransition]) {
        const { reload, Page, around, root } = setUp(Suspense, reloadOn)
        root.render(around('home'))
        await root.shows('home')
        open(() => root.render(around(<Page />)))
        await sleep(30)
        document.body.click()
        history.pushState(null, '', `${location.pathname}x`)
        root.render(around('typing'))
        await sleep(900)
        expect([root.text(), reload.mock.calls.length, sessionStorage.length]).toEqual(['typing', 0, 0])
      }
    },
  )
}

test('a router that changes the address only after the render has begun the load gets its reload', async () => {
  const { reload, Page, around, root } = setUp(React.Suspense)
  root.render(around(<Page />))
  await root.shows('loading')
  history.pushState(null, '', '/late')
  await vi.waitFor(() => expect(reload).toHaveBeenCalledOnce())
  await root.shows('retry')
  takeOutput(/./)
})

// Last, as the tab counts as leaving for a while.
test('a user who is leaving for another document gets no reload', async () => {
  const { reload, Page, around, root } = setUp(React.Suspense)
  root.render(around(<Page />))
  dispatchEvent(new Event('beforeunload'))
  await root.shows('retry')
  await sleep(50)
  expect(reload).not.toHaveBeenCalled()
  takeOutput(/./)
})
