import * as React from 'react'
import { act, cleanup, render, renderHook } from '@testing-library/react'
import fc from 'fast-check'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import {
  BelayError,
  clearDrafts,
  ErrorBoundary,
  reloadOnError,
  retryImport,
  useDraft,
  useUnsavedWork,
} from '@belay/react'
import {
  click,
  fixable,
  inBothModes,
  onServer,
  pass,
  Retry,
  setVisibility,
  takeOutput,
  toString,
  visibleText,
} from '#testing'

const NAME = 'belay:draft:"note"'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => act(clearDrafts))

function draft(key = 'note', initial = '', options) {
  const { result, ...rest } = renderHook((current) => useDraft(current, initial, options), {
    initialProps: key,
  })
  return {
    ...rest,
    value: () => result.current[0],
    set: (next) => act(() => result.current[1](next)),
    clear: () => act(result.current[2].clear),
  }
}

async function wouldReload() {
  const reload = vi.fn()
  const items = new Map()
  const storage = { getItem: (key) => items.get(key), setItem: (key, text) => items.set(key, text) }
  await retryImport(() => Promise.reject(new Error('gone')), reloadOnError({ reload, storage }))().catch(
    () => {},
  )
  await pass(10)
  return reload.mock.calls.length > 0
}

const browserAsks = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }))

inBothModes('a draft', () => {
  test('is state that all users of its key share, in stored format 1', async () => {
    const [first, second, other] = [draft(), draft(), draft('other')]
    first.set('a')
    second.set((old) => `${old}b`)
    expect([first.value(), second.value(), other.value()]).toEqual(['ab', 'ab', ''])
    await pass(500)
    expect(sessionStorage.getItem(NAME)).toBe('{"v":1,"value":"ab"}')
    first.clear()
    await pass(500)
    expect([second.value(), sessionStorage.getItem(NAME)]).toEqual(['', null])
  })

  test('outlives a crash and a reset', () => {
    const Fragile = fixable('')
    Fragile.fix()
    function Form() {
      const [text, setText] = useDraft('note', 'empty')
      const [, renderAgain] = React.useState()
      return [
        <button
          key="1"
          onClick={() => (text === 'empty' ? setText('typed') : (Fragile.break(), renderAgain({})))}
        >
          {text}
        </button>,
        <Fragile key="2" />,
      ]
    }
    render(
      <ErrorBoundary fallback={Retry}>
        <Form />
      </ErrorBoundary>,
    )
    click('empty')
    click('typed')
    Fragile.fix()
    click('retry')
    expect(visibleText()).toBe('typed')
    takeOutput(/broken|Fixable/)
  })

  test("a changed key gives that key's draft in the same render", () => {
    sessionStorage.setItem('belay:draft:"b"', '{"v":1,"value":"for b"}')
    const seen = []
    const { result, rerender } = renderHook(
      (key) => (seen.push(`${key}: ${useDraft(key, '')[0]}`), useDraft(key, '')),
      { initialProps: 'a' },
    )
    act(() => result.current[1]('for a'))
    rerender('b')
    rerender('a')
    expect([...new Set(seen)]).toEqual(['a: ', 'a: for a', 'b: for b'])
    expect(seen.at(-1)).toBe('a: for a')
  })
})

test.each([
  ['the tab is hidden', () => setVisibility('hidden')],
  ['the page goes', () => dispatchEvent(new Event('pagehide'))],
  ['Belay reloads', async () => expect(await wouldReload()).toBe(true)],
  ['its last user unmounts', cleanup],
])('many edits are one write, made at once when %s', async (_, leave) => {
  const setItem = vi.spyOn(Storage.prototype, 'setItem')
  const note = draft()
  for (const text of ['a', 'ab', 'abc']) note.set(text)
  await leave()
  expect(setItem.mock.calls.filter(([name]) => name === NAME)).toEqual([[NAME, '{"v":1,"value":"abc"}']])
})

test('any key and any JSON value come back as they went in', () => {
  const text = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('__proto__', '\ud800', '</script><b>'))
  const value = fc.oneof(text, fc.jsonValue(), fc.constant(JSON.parse('{"__proto__":{"a":1}}')))
  const roundTrip = (key, given) => {
    draft(key).set(given)
    cleanup()
    expect(JSON.stringify(draft(key).value())).toBe(JSON.stringify(given))
    expect(Object.entries(sessionStorage).join().isWellFormed()).toBe(true)
    cleanup()
  }
  fc.assert(fc.property(text, value, roundTrip), { seed: 1, numRuns: 100 })
  expect({}.a).toBeUndefined()
})

test.each(['', '{"v":1,', 'null', '"text"', '{"v":1}', '{"value":"x"}', '{"v":2,"value":"x"}'])(
  'stored %j gives the initial value, and is left as it is',
  async (text) => {
    sessionStorage.setItem(NAME, text)
    expect(draft('note', 'initial').value()).toBe('initial')
    cleanup()
    expect(sessionStorage.getItem(NAME)).toBe(text)
  },
)

test('parse upgrades a stored draft, or refuses it', () => {
  sessionStorage.setItem(NAME, '{"v":1,"value":"old"}')
  const upgraded = draft('note', {}, { parse: (text) => ({ text }) })
  const before = upgraded.value()
  upgraded.rerender('note')
  expect([before, upgraded.value() === before]).toEqual([{ text: 'old' }, true])
  expect(draft('note', 'initial', { parse: JSON.parse }).value()).toBe('initial')
})

const refuse = () => {
  throw new Error('refused')
}

test.each([
  ['storage is blocked', { getItem: refuse, setItem: refuse, removeItem: refuse }, 'text'],
  ['storage drops writes', { getItem: () => null, setItem() {}, removeItem() {} }, 'text'],
  ['it is past the limit', undefined, 'x'.repeat(1_000_000)],
])('when %s, a draft lives in memory and holds the reload', async (_, storage, text) => {
  draft('note', '', { storage }).set(text)
  expect(await wouldReload()).toBe(false)
  cleanup()
  const again = draft('note', '', { storage })
  expect(again.value()).toBe(text)
  again.clear()
  expect(await wouldReload()).toBe(true)
})

test('clearDrafts forgets those on screen, those not yet written and those of earlier pages, and nothing else', async () => {
  const items = new Map([['belay:draft:"own"', '{"v":1,"value":"x"}']])
  const storage = { getItem: (key) => items.get(key), removeItem: (key) => items.delete(key) }
  localStorage.setItem('belay:draft:"earlier"', '{"v":1,"value":"x"}')
  sessionStorage.setItem('token', 'kept')
  const [note, own] = [draft(), draft('own', '', { storage })]
  note.set('secret')
  act(clearDrafts)
  await pass(1000)
  expect([note.value(), own.value(), items.size, Object.keys(localStorage), { ...sessionStorage }]).toEqual([
    '',
    '',
    0,
    ['belay:clear-drafts'],
    { token: 'kept' },
  ])
})

test('hydration has no mismatch', async () => {
  sessionStorage.setItem(NAME, '{"v":1,"value":"stored"}')
  const Note = () => <p>{useDraft('note', 'initial')[0]}</p>
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = await onServer(() => toString(<Note />))
  expect(container.textContent).toBe('initial')
  render(<Note />, { container, hydrate: true })
  expect(container.textContent).toBe('stored')
})

test('a key that is no string is an error', () => {
  expect(() => draft(null)).toThrow(BelayError)
  takeOutput(/./)
})

inBothModes('useUnsavedWork', () => {
  const Work = ({ isDirty = true }) => useUnsavedWork(isDirty)

  test('holds the reload while any user is dirty', async () => {
    const { rerender } = render([<Work key="a" />, <Work key="b" />])
    rerender([<Work key="a" isDirty={false} />, <Work key="b" />])
    expect(await wouldReload()).toBe(false)
    rerender([<Work key="a" isDirty={false} />])
    expect(await wouldReload()).toBe(true)
  })

  test.runIf(React.Activity)('holds it in a hidden Activity too', async () => {
    const { rerender } = render(
      <React.Activity mode="visible">
        <Work />
      </React.Activity>,
    )
    rerender(
      <React.Activity mode="hidden">
        <Work />
      </React.Activity>,
    )
    expect(await wouldReload()).toBe(false)
  })
})

// Last, as the tab counts as leaving for a while.
test('the browser asks before the user leaves only while work is unsaved', () => {
  draft().set('can be stored')
  expect(browserAsks()).toBe(false)
  const { unmount } = renderHook(() => useUnsavedWork(true))
  expect(browserAsks()).toBe(true)
  unmount()
  expect(browserAsks()).toBe(false)
})

test.each(['Event', 'CustomEvent', 'StorageEvent'])(
  "an app's own %s named storage takes no text that is not stored yet",
  (kind) => {
    const note = draft()
    note.set('typed')
    act(() => void dispatchEvent(new window[kind]('storage')))
    expect(note.value()).toBe('typed')
  },
)
