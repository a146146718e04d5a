import { inspect } from 'node:util'
import { act, fireEvent, render, renderHook, screen } from '@testing-library/react'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import * as belay from '@belay/react'
import {
  chunkError,
  click,
  fireTrusted,
  forgetTab,
  HandWritten,
  pass,
  press,
  takeOutput,
  visibleText,
} from '#testing'

beforeEach(() => {
  vi.useFakeTimers()
  vi.stubGlobal('fetch', async () => ({ status: 200 }))
  forgetTab()
  history.replaceState(null, '', '/')
})
afterEach(() => act(belay.clearDrafts))

/**
 * Makes the options now, as an app does when it starts. The result fails a load, and gives the reason for which the
 * reload was held, or 'reloaded'.
 */
function startApp(options, { retryImport, reloadOnChunkError } = belay) {
  const reload = vi.fn()
  const load = retryImport(
    () => Promise.reject(chunkError()),
    reloadOnChunkError({ attempts: 1, reload, notice: false, ...options }),
  )
  return async (ms = 2000) => {
    const events = []
    const stop = belay.onRecoveryEvent((event) => events.push(event))
    events.length = 0
    load().catch(() => {})
    await pass(ms)
    stop()
    return reload.mock.calls.length ? 'reloaded' : events[0]?.reason
  }
}

const goTo = (path) => history.pushState(null, '', path)
const send = (event) => fireTrusted(document.body, event)
const pressKey = (init) => send(new KeyboardEvent('keydown', { bubbles: true, key: 'a', ...init }))
const scroll = () => send(new WheelEvent('wheel', { bubbles: true }))
const post = (url = '/save', init) => fetch(url, { method: 'POST', ...init })

/** Presses a link or a button, which then changes the path. */
function navigateBy(Tag, path = '/next') {
  const onClick = (event) => (event.preventDefault(), goTo(path))
  const control = render(<Tag href={path} onClick={onClick} />).container.firstChild
  press(control)
  return control
}

const field = () => screen.getByTestId('field')
const type = (value) => fireEvent.input(field(), { target: { value } })

describe('arrival', () => {
  test.each([
    ['has done nothing', () => {}, 'reloaded'],
    ['has clicked', () => press(document.body), 'in-use'],
    ['has pressed a key', pressKey, 'in-use'],
    ['has turned the wheel', scroll, 'in-use'],
    ['has dragged a finger', () => send(new Event('touchmove', { bubbles: true })), 'in-use'],
    ['has pressed only Tab and Alt', () => ['Tab', 'Alt'].forEach((key) => pressKey({ key })), 'reloaded'],
    ['has done nothing, while a script clicks', () => document.body.click(), 'reloaded'],
    ['has clicked, and come to another path', () => (press(document.body), goTo('/next')), 'reloaded'],
    ['has clicked, and come to another #/path', () => (press(document.body), goTo('#/next')), 'reloaded'],
    ['has clicked, and changed the query and the hash', () => (press(document.body), goTo('?a#b')), 'in-use'],
    ['has scrolled, while a scroll spy changed the path', () => (scroll(), goTo('/next')), 'in-use'],
  ])('a user who %s', async (_, act, outcome) => {
    const fail = startApp()
    act()
    expect(await fail()).toBe(outcome)
  })

  test('is over if the page had input before Belay began to watch', async () => {
    vi.spyOn(performance, 'getEntriesByType').mockImplementation((type) =>
      type === 'first-input' ? [{}] : [],
    )
    expect(await startApp()()).toBe('in-use')
  })

  test.each([
    ['a second click 19 px away', 999, () => press(document.body, { clientX: 19 }), 'reloaded'],
    ['a second click 20 px away', 999, () => press(document.body, { clientX: 20 }), 'in-use'],
    ['a second click', 1000, () => press(document.body), 'in-use'],
    ['a key that repeats', 999, () => pressKey({ repeat: true }), 'reloaded'],
    ['a key that repeats', 1000, () => pressKey({ repeat: true }), 'in-use'],
    ['another key', 10, () => pressKey(), 'in-use'],
    ['the wheel', 999, scroll, 'reloaded'],
    ['the wheel', 1000, scroll, 'in-use'],
    ['the same link', 5000, (link) => press(link), 'reloaded'],
  ])('%s, %i ms after a navigation', async (_, ms, act, outcome) => {
    const fail = startApp()
    const link = navigateBy('a')
    await pass(ms)
    act(link)
    expect(await fail()).toBe(outcome)
  })

  test.each([
    ['alone', 999, () => {}, 1],
    ['long before the load begins again', 1000, () => {}, 0],
    ['after another press', 0, () => press(document.body), 0],
  ])("a press of a hand-written error screen's button, %s", async (_, ms, before, reloads) => {
    const reload = vi.fn()
    const options = belay.reloadOnChunkError({ attempts: 1, reload, notice: false })
    const Part = belay.lazy(() => Promise.reject(chunkError()), options)
    vi.stubGlobal('fetch', async () => ({ status: 503 }))
    render(<HandWritten children={<belay.Suspense children={<Part />} />} />)
    await pass(100)
    vi.stubGlobal('fetch', async () => ({ status: 200 }))
    before()
    press(document.body)
    await pass(ms)
    // This stands for the app's own reset, and is no action of the user's.
    const [, { onClick }] = Object.entries(screen.getByText('retry')).find(([key]) => /Props/.test(key))
    act(onClick)
    await pass(600)
    expect(reload).toHaveBeenCalledTimes(reloads)
    takeOutput(/./)
  })

  test('holdForTyping: false reloads a page that is in use, unless work is unsaved', async () => {
    const fail = startApp({ holdForTyping: false })
    render(<input data-testid="field" />)
    type('typed')
    press(document.body)
    const { unmount } = renderHook(() => belay.useUnsavedWork(true))
    expect(await fail()).toBe('unsaved-work')
    unmount()
    expect(await fail()).toBe('reloaded')
  })
})

describe('what stays on screen as the user follows a link', () => {
  test.each([
    ['a text input', <input key="" data-testid="field" />, 'input'],
    ['a password', <input key="" data-testid="field" type="password" />, 'input'],
    [
      'a controlled textarea',
      <textarea key="" data-testid="field" value="text" onChange={() => {}} />,
      'input',
    ],
    ['a slider', <input key="" data-testid="field" type="range" />, 'reloaded'],
    ['a field that is ignored', <input key="" data-testid="field" data-belay-ignore />, 'reloaded'],
    ['a search field', <input key="" data-testid="field" type="search" />, 'reloaded'],
    ['a search form', <form key="" role="search" children={<input data-testid="field" />} />, 'reloaded'],
  ])('input in %s', async (_, ui, outcome) => {
    const fail = startApp()
    render(ui)
    type('7')
    navigateBy('a')
    expect(await fail()).toBe(outcome)
  })

  test.each([
    ['emptied', () => type('')],
    ['removed', ({ unmount }) => unmount()],
  ])('text holds nothing once its field is %s', async (_, end) => {
    const fail = startApp()
    const view = render(<input data-testid="field" />)
    type('typed')
    end(view)
    navigateBy('a')
    expect(await fail()).toBe('reloaded')
  })

  test.each([
    [349, 'reloaded'],
    [360, 'input'],
  ])('a field that goes %i ms after the error', async (ms, outcome) => {
    const fail = startApp()
    const { container } = render(<input data-testid="field" />)
    type('typed')
    navigateBy('a')
    setTimeout(() => container.remove(), ms)
    expect(await fail()).toBe(outcome)
  })

  test.each([
    [{ paused: false }, 'in-use'],
    [{ paused: true }, 'reloaded'],
    [{ paused: false, muted: true }, 'reloaded'],
    [{ paused: false, volume: 0 }, 'reloaded'],
    [{ paused: false, muted: true, srcObject: {} }, 'in-use'],
  ])('a video with %j', async (state, outcome) => {
    const fail = startApp()
    const video = render(<video />).container.firstChild
    for (const [name, value] of Object.entries(state)) Object.defineProperty(video, name, { value })
    navigateBy('a')
    expect(await fail()).toBe(outcome)
  })

  test('a field that the app has filled holds nothing', async () => {
    render(<input defaultValue="from the server" />)
    expect(await startApp()()).toBe('reloaded')
  })

  test('text counts when it came before the options were made', async () => {
    render(<input data-testid="field" />)
    type('typed')
    expect(await startApp()()).toBe('input')
  })

  test.each([
    ['has', (text) => ({ to: 'Ada', text }), 'reloaded'],
    ['lacks', () => ({ to: 'Ada' }), 'input'],
  ])('when a stored draft %s the text', async (_, toDraft, outcome) => {
    const fail = startApp()
    function Letter() {
      const [, setLetter] = belay.useDraft('letter', {})
      return <input data-testid="field" onChange={({ target }) => setLetter(toDraft(target.value))} />
    }
    render(<Letter />)
    type('Dear "Ada"')
    navigateBy('a')
    expect(await fail()).toBe(outcome)
  })
})

describe('text on the page that the user leaves', () => {
  function goBack() {
    history.replaceState({}, '', '/earlier')
    send(new PopStateEvent('popstate', { state: {} }))
  }
  function setHash() {
    history.replaceState(null, '', '#/next')
    send(new PopStateEvent('popstate'))
  }

  test.each([
    ['by a button', () => navigateBy('button'), 'input'],
    [
      'by two buttons in turn',
      () => pass(2000).then(() => navigateBy('button', '/third')),
      'input',
      'button',
    ],
    [
      'by a link, and then by a button',
      () => pass(2000).then(() => navigateBy('button', '/third')),
      'reloaded',
      'a',
    ],
    ['by a link', () => navigateBy('a'), 'reloaded'],
    ['by Back', goBack, 'reloaded'],
    ['by a new hash that the app has set', setHash, 'input'],
    ['by a button, after a write', () => (post(), navigateBy('button')), 'reloaded'],
    ['by a button, after a read', () => (fetch('/read'), navigateBy('button')), 'input'],
    ['by a button, after a slow poll', () => (post('/poll'), navigateBy('button')), 'input'],
  ])('%s', async (_, leave, outcome, first) => {
    const fail = startApp()
    post('/poll')
    await pass(5000)
    const { unmount } = render(<input data-testid="field" />)
    type('typed')
    unmount()
    if (first) navigateBy(first)
    await leave()
    expect(await fail()).toBe(outcome)
  })

  test('holds nothing if a draft has it', async () => {
    const fail = startApp()
    function Letter() {
      const [text, setText] = belay.useDraft('letter', '')
      return <input data-testid="field" value={text} onChange={({ target }) => setText(target.value)} />
    }
    const { unmount } = render(<Letter />)
    type('typed')
    unmount()
    navigateBy('button')
    expect(await fail()).toBe('reloaded')
  })
})

describe('writes', () => {
  /** The server takes as many milliseconds over a write as the last part of its URL says. */
  beforeEach(() =>
    vi.stubGlobal('fetch', async (url, { method } = {}) => {
      if (method) await new Promise((resolve) => setTimeout(resolve, Number(/\d+$/.exec(url))))
      return { status: 200 }
    }),
  )

  test.each([
    [4600, 'reloaded'],
    [5000, 'writing'],
  ])('a reload waits for one that takes %i ms', async (ms, outcome) => {
    const fail = startApp()
    navigateBy('a')
    post(`/save?${ms}`)
    expect(await fail(4500)).toBeUndefined()
    // This joins the load that is waiting.
    expect(await fail(1000)).toBe(outcome)
  })

  test.each([
    ['begins 1,499 ms after a click', () => pass(1499).then(() => void post('/save?9000')), 'writing'],
    ['begins 1,500 ms after a click', () => pass(1500).then(() => void post('/save?9000')), 'reloaded'],
    [
      'begins 299 ms after another',
      () => (post('/a?2000'), pass(2299).then(() => void post('/b?9000'))),
      'writing',
    ],
    [
      'begins 301 ms after another',
      () => (post('/a?2000'), pass(2301).then(() => void post('/b?9000'))),
      'reloaded',
    ],
    ['is kept alive', () => void post('/save?9000', { keepalive: true }), 'reloaded'],
    ['is a HEAD', () => void post('/save?9000', { method: 'head' }), 'reloaded'],
    ['is a DELETE', () => void post('/save?9000', { method: 'DELETE' }), 'writing'],
  ])('a long one that %s', async (_, begin, outcome) => {
    const fail = startApp()
    navigateBy('a')
    await begin()
    expect(await fail(5500)).toBe(outcome)
  })

  test.each([
    ['a moment after a click', 1400, 10, 'reloaded'],
    ['a moment after a click', 1500, 10, 'writing'],
    ['by the click itself', 100, undefined, 'writing'],
  ])('one that is sent %s, to a URL that the app polled %i ms before', async (_, pause, delay, outcome) => {
    const fail = startApp()
    post('/graphql?0')
    await pass(pause)
    navigateBy('a')
    if (delay) await pass(delay)
    post('/graphql?9000')
    expect(await fail(5500)).toBe(outcome)
  })

  test.each([
    [999, 'reloaded'],
    [1000, 'writing'],
  ])('a poll is remembered or not after %i other URLs', async (count, outcome) => {
    const fail = startApp()
    post('/poll?9000')
    for (let index = 0; index < count; index++) post(`/${index}?9000`)
    navigateBy('a')
    await pass(10)
    post('/poll?9000')
    expect(await fail(5500)).toBe(outcome)
  })

  test('a reload waits for the autosave that may follow the last key', async () => {
    const fail = startApp()
    const { unmount } = render(<input data-testid="field" />)
    type('typed')
    unmount()
    navigateBy('a')
    expect(await fail(1490)).toBeUndefined()
    expect(await fail(60)).toBe('reloaded')
  })
})

describe('an offer', () => {
  const NOTICE = 'Part of this page did not load. Reloading loses what is not saved.'
  afterEach(() => screen.queryByText(/Dismiss|Zu/)?.click())

  async function hold(options, Boundary = HandWritten) {
    const Part = belay.lazy(() => Promise.reject(chunkError()), options)
    press(document.body)
    render(<Boundary children={<belay.Suspense children={<Part />} />} />)
    await pass(1000)
    takeOutput(/./)
  }

  describe.each([belay.reloadOnChunkError, belay.reloadOnError])('by $name', (reloadOn) => {
    test.each([
      ['the notice', HandWritten, 1],
      ['the fallback alone', belay.AsyncBoundary, 0],
    ])('is made by %s', async (_, Boundary, notices) => {
      const reload = vi.fn()
      await hold(reloadOn({ attempts: 1, reload }), Boundary)
      expect([screen.queryAllByText(NOTICE).length, reload.mock.calls]).toEqual([notices, []])
      click('Reload')
      await pass(10)
      expect(reload).toHaveBeenCalledOnce()
    })

    test.each([
      [false, 'retry'],
      [{ chunkMessage: 'Fehlt', reloadLabel: 'Laden', dismissLabel: 'Zu' }, 'retryFehltLadenZu'],
    ])('follows the option notice: %j', async (notice, text) => {
      await hold(reloadOn({ attempts: 1, notice }))
      expect(visibleText()).toBe(text)
    })

    test('refuses a notice that is text', () => {
      expect(() => reloadOn({ notice: 'Reload, please' })).toThrow('Set notice to false or an object.')
    })
  })

  test('keeps its warning while it says that the server cannot be reached, which it does for 5 s', async () => {
    await hold(belay.reloadOnChunkError({ attempts: 1 }))
    vi.stubGlobal('fetch', async () => ({ status: 503 }))
    click('Reload')
    await pass(4990)
    expect(visibleText()).toContain(`The server cannot be reached. ${NOTICE}`)
    await pass(20)
    expect(visibleText()).toBe(`retry${NOTICE}ReloadDismiss`)
  })
})

describe('other input', () => {
  test.each([
    ['a file that is dropped', () => fireEvent.drop(field(), { dataTransfer: { files: [{}] } }), 'input'],
    ['a card that is dropped', () => fireEvent.drop(field(), { dataTransfer: { files: [] } }), 'reloaded'],
    ['a paste that the app takes for itself', () => fireEvent.paste(field()), 'input'],
  ])('%s, before a button opens another page', async (_, enter, outcome) => {
    const fail = startApp()
    render(<div data-testid="field" />)
    enter()
    navigateBy('button')
    expect(await fail()).toBe(outcome)
  })

  test.each([
    [{ name: 'email', id: 'other' }, 'input#email'],
    [{ id: 'email' }, 'input#email'],
    [{}, 'input'],
  ])('the event names the control %j, and has no value', async (attributes, control) => {
    const fail = startApp()
    const events = []
    belay.onRecoveryEvent((event) => events.push(event))
    render(<input data-testid="field" {...attributes} />)
    type('typed')
    await fail()
    expect(events).toEqual([{ type: 'held', verdict: 'gone', reason: 'input', control }])
  })

  test.each([
    [{}, true],
    [{ type: 'password' }, false],
    [{ autoComplete: 'current-password' }, false],
  ])('with a draft, the text of a field with %j is kept: %s', (attributes, isKept) => {
    startApp()
    renderHook(() => belay.useDraft('letter', ''))
    render(<input data-testid="field" {...attributes} />)
    type('hunter2')
    const { controls } = globalThis[Symbol.for('belay')].activity
    expect(inspect(controls, { depth: 1 }).includes('hunter2')).toBe(isKept)
  })
})

describe('two copies of Belay', () => {
  async function anotherCopy() {
    vi.resetModules()
    const copy = await import('@belay/react')
    expect(copy.lazy).not.toBe(belay.lazy)
    return copy
  }

  test("one's unsaved work holds the other's reload", async () => {
    const fail = startApp({}, await anotherCopy())
    const { unmount } = renderHook(() => belay.useUnsavedWork(true))
    expect(await fail()).toBe('unsaved-work')
    unmount()
    expect(await fail()).toBe('reloaded')
  })

  test('one hears of the release that the other has found', async () => {
    const fail = startApp({ isOutdated: () => true }, await anotherCopy())
    const { result } = renderHook(() => belay.useRelease({ isOutdated: () => false }))
    await fail()
    expect(result.current.isOutdated).toBe(true)
  })
})
