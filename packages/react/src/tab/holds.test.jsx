import { inspect } from 'node:util'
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
    ['a field that is ignored', <input key="" data-testid="field" data-belay-ignore />, true],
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

describe('a choice', () => {
  const press = (key) => () => fireEvent.keyDown(field(), { key })
  const list = (
    <select data-testid="field">
      <option>a</option>
      <option>b</option>
    </select>
  )
  const combobox = (
    <>
      <input data-testid="field" aria-activedescendant="first" autoFocus />
      <p id="first" role="option" />
    </>
  )
  const withRole = (role) => (
    <p role={role}>
      <b data-testid="field" />
    </p>
  )
  const ROLES = [
    'checkbox',
    'switch',
    'radio',
    'option',
    'slider',
    'spinbutton',
    'menuitemcheckbox',
    'menuitemradio',
  ]

  test.each([
    ['a checkbox', <input key="" data-testid="field" type="checkbox" />, () => fireEvent.click(field())],
    ['a list', list, () => type('b')],
    ['a slider', <input key="" data-testid="field" type="range" />, () => type('7')],
    ['a combobox, by keyboard', combobox, press('Enter')],
    ['a switch, by keyboard', withRole('switch'), press(' ')],
    ...ROLES.map((role) => [`the role ${role}`, withRole(role), () => fireEvent.pointerUp(field())]),
  ])('in %s holds a reload at this path, and none at another', async (_, ui, choose) => {
    const wouldReload = startApp()
    render(ui)
    choose()
    expect(await wouldReload()).toBe(false)
    history.pushState(null, '', `${location.pathname}x`)
    expect(await wouldReload()).toBe(true)
  })

  test.each([
    ['a tab', withRole('tab'), () => fireEvent.click(field())],
    ['a menu item', withRole('menuitem'), () => fireEvent.click(field())],
    ['the Tab key on a switch', withRole('switch'), press('Tab')],
    ['Escape in a combobox', combobox, press('Escape')],
    [
      'a switch that is ignored',
      <div key="" data-belay-ignore>
        {withRole('switch')}
      </div>,
      press(' '),
    ],
  ])('is not made by %s', async (_, ui, use) => {
    const wouldReload = startApp()
    render(ui)
    use()
    expect(await wouldReload()).toBe(true)
  })
})

describe('other input', () => {
  const typeKey = (value) => {
    fireEvent(field(), new InputEvent('beforeinput', { inputType: 'insertText', bubbles: true }))
    fireEvent.input(field(), { inputType: 'insertText', target: { value } })
  }

  test.each([
    ['holds', 'the app has taken an earlier text from it', () => (field().value = ''), false],
    ['does not hold', 'the user has emptied it before', () => type(''), true],
  ])('a field that the user empties %s the reload if %s', async (_, __, empty, reloads) => {
    const wouldReload = startApp()
    render(<input data-testid="field" />)
    typeKey('a')
    empty()
    typeKey('b')
    type('')
    expect(await wouldReload()).toBe(reloads)
  })

  test.each([
    ['a file that is dropped', () => fireEvent.drop(field(), { dataTransfer: { files: [{}] } }), false],
    ['a card that is dropped', () => fireEvent.drop(field(), { dataTransfer: { files: [] } }), true],
    ['a paste that the app takes for itself', () => fireEvent.paste(field()), false],
  ])('%s', async (_, enter, reloads) => {
    const wouldReload = startApp()
    render(<div data-testid="field" />)
    enter()
    expect(await wouldReload()).toBe(reloads)
  })

  test.each([
    [{ name: 'email', id: 'other' }, 'input#email'],
    [{ id: 'email' }, 'input#email'],
    [{}, 'input'],
  ])('the event names the control %j, and has no value', async (attributes, control) => {
    const wouldReload = startApp()
    const events = []
    belay.onRecoveryEvent((event) => events.push(event))
    render(<input data-testid="field" {...attributes} />)
    type('typed')
    await wouldReload()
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
    expect(inspect(globalThis[Symbol.for('belay')].entered.entries, { depth: 1 }).includes('hunter2')).toBe(
      isKept,
    )
  })

  test('in a field that has left the page holds it, even if the path changed while the field was there', async () => {
    const wouldReload = startApp()
    const { unmount } = render(<input data-testid="field" />)
    type('typed')
    history.pushState(null, '', '/second')
    fireEvent.click(document.body)
    unmount()
    history.pushState(null, '', '/second?tab=preview#top')
    expect(await wouldReload()).toBe(false)
    history.pushState(null, '', '/second#/third')
    expect(await wouldReload()).toBe(true)
  })

  test.each([
    ['a form', undefined, false],
    ['a search form', 'search', true],
  ])('after the submit of %s with no request, the reload comes within 10 s', async (_, role, isAtOnce) => {
    const reload = vi.fn()
    const wouldReload = startApp({ reload })
    render(<form data-testid="field" role={role} onSubmit={(event) => event.preventDefault()} />)
    fireEvent.submit(field())
    await wouldReload()
    await pass(9900)
    expect(reload).toHaveBeenCalledTimes(Number(isAtOnce))
    await pass(200)
    expect(reload).toHaveBeenCalledOnce()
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
