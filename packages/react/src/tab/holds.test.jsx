import { act, fireEvent, render, renderHook, screen } from '@testing-library/react'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import * as belay from '@belay/react'
import { chunkError, click, pass, takeOutput, visibleText } from '#testing'

beforeEach(() => {
  vi.useFakeTimers()
  vi.stubGlobal('fetch', async () => ({ status: 200 }))
  delete globalThis[Symbol.for('belay')]
})
afterEach(() => act(belay.clearDrafts))

/** Makes the options now, as an app does when it starts. The result fails a load, and says whether that reloaded. */
function startApp(options, { retryImport, reloadOnChunkError } = belay) {
  const reload = vi.fn()
  const load = retryImport(
    () => Promise.reject(chunkError()),
    reloadOnChunkError({ attempts: 1, reload, ...options }),
  )
  return async () => {
    load().catch(() => {})
    await pass(10)
    return reload.mock.calls.length > 0
  }
}

const field = () => screen.getByTestId('field')
const type = (value) => fireEvent.input(field(), { target: { value } })

describe('typed text', () => {
  test.each([
    ['a text input', <input key="" data-testid="field" />, false],
    ['a password', <input key="" data-testid="field" type="password" />, false],
    [
      'a controlled textarea',
      <textarea key="" data-testid="field" value="text" onChange={() => {}} />,
      false,
    ],
    ['a search field', <input key="" data-testid="field" type="search" />, true],
    [
      'a search form',
      <form key="" role="search">
        <input data-testid="field" />
      </form>,
      true,
    ],
  ])('in %s', async (_, ui, reloads) => {
    const wouldReload = startApp()
    render(ui)
    type('typed')
    expect(await wouldReload()).toBe(reloads)
  })

  test.each([
    ['emptied', () => type('')],
    ['removed, and the path has changed', ({ unmount }) => (history.pushState(null, '', '/next'), unmount())],
  ])('holds the reload until its field is %s', async (_, end) => {
    const wouldReload = startApp()
    const view = render(
      <form onSubmit={(event) => event.preventDefault()}>
        <input data-testid="field" />
      </form>,
    )
    type('typed')
    expect(await wouldReload()).toBe(false)
    end(view)
    expect(await wouldReload()).toBe(true)
  })

  test('holds it again after more typing in a submitted form', async () => {
    const wouldReload = startApp()
    render(
      <form onSubmit={(event) => event.preventDefault()}>
        <input data-testid="field" />
      </form>,
    )
    type('first')
    fireEvent.submit(field().form)
    type('second')
    expect(await wouldReload()).toBe(false)
  })

  test('a field that the app has filled holds nothing', async () => {
    render(<input defaultValue="from the server" />)
    expect(await startApp()()).toBe(true)
  })

  test('counts when it came before the options were made', async () => {
    render(<input data-testid="field" />)
    type('typed')
    expect(await startApp()()).toBe(false)
  })

  test('holds nothing with holdForTyping: false', async () => {
    startApp()
    render(<input data-testid="field" />)
    type('typed')
    expect(await startApp({ holdForTyping: false })()).toBe(true)
  })

  test.each([
    ['has', (text) => ({ to: 'Ada', text }), true],
    ['lacks', () => ({ to: 'Ada' }), false],
  ])('when a stored draft %s the text', async (_, toDraft, reloads) => {
    const wouldReload = startApp()
    function Letter() {
      const [, setLetter] = belay.useDraft('letter', {})
      return <input data-testid="field" onChange={({ target }) => setLetter(toDraft(target.value))} />
    }
    render(<Letter />)
    type('Dear "Ada"')
    expect(await wouldReload()).toBe(reloads)
  })

  test.each([belay.reloadOnChunkError, belay.reloadOnError])(
    'stays, and the fallback offers the reload',
    async (reloadOn) => {
      const reload = vi.fn()
      const Part = belay.lazy(() => Promise.reject(chunkError()), reloadOn({ attempts: 1, reload }))
      render(<input data-testid="field" />)
      type('typed')
      render(
        <belay.AsyncBoundary>
          <Part />
        </belay.AsyncBoundary>,
      )
      await pass(1000)
      expect([field().value, visibleText(), reload.mock.calls]).toEqual([
        'typed',
        expect.stringContaining('Reload'),
        [],
      ])
      click('Reload')
      await pass(10)
      expect(reload).toHaveBeenCalledOnce()
      takeOutput(/./)
    },
  )
})

describe('two copies of Belay', () => {
  async function anotherCopy() {
    vi.resetModules()
    const copy = await import('@belay/react')
    expect(copy.lazy).not.toBe(belay.lazy)
    return copy
  }

  test("one's unsaved work holds the other's reload", async () => {
    const wouldReload = startApp({}, await anotherCopy())
    const { unmount } = renderHook(() => belay.useUnsavedWork(true))
    expect(await wouldReload()).toBe(false)
    unmount()
    expect(await wouldReload()).toBe(true)
  })

  test('one hears of the release that the other has found', async () => {
    const wouldReload = startApp({ isOutdated: () => true }, await anotherCopy())
    const { result } = renderHook(() => belay.useRelease({ isOutdated: () => false }))
    await wouldReload()
    expect(result.current.isOutdated).toBe(true)
  })
})
