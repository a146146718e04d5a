/** A draft must neither lock its user out nor reach the next user. */
import { useState } from 'react'
import { act, cleanup, fireEvent, render, renderHook, screen } from '@testing-library/react'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { clearDrafts, ErrorBoundary, useDraft } from '@belay/react'
import { click, HandWritten, inBothModes, pass, Retry, takeOutput } from '#testing'

const NAME = 'belay:draft:"note"'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => act(async () => clearDrafts()))

const Preview = ({ text }) => decodeURIComponent(text)
const field = () => screen.getByRole('textbox')
const type = (value) => act(async () => void fireEvent.change(field(), { target: { value } }))

function Editor({ storage, children = (text) => <Preview text={text} /> }) {
  const [text, setText] = useDraft('note', '', { storage })
  return (
    <>
      <input value={text} onChange={({ target }) => setText(target.value)} />
      {children(text)}
    </>
  )
}

inBothModes('a draft that crashes the render', () => {
  describe.each([
    ["Belay's boundary", (props) => <ErrorBoundary fallback={Retry} {...props} />],
    ['a hand-written boundary', HandWritten],
  ])('under %s', (_, Boundary) => {
    test.each(['sessionStorage', 'localStorage'])(
      'goes back to the last value that rendered, in %s too',
      async (name) => {
        render(<Boundary children={<Editor storage={globalThis[name]} />} />)
        await type('100')
        await type('100%')
        expect(globalThis[name].getItem(NAME)).toBe('{"v":1,"value":"100"}')
        click('retry')
        expect(field().value).toBe('100')
      },
    )

    test('goes if it was the first edit', async () => {
      render(<Boundary children={<Editor />} />)
      await type('%')
      await pass(500)
      click('retry')
      expect([field().value, sessionStorage.getItem(NAME)]).toEqual(['', null])
    })
  })

  test('stays if the editor does, and only a preview under its own boundary fails', async () => {
    const OwnPreview = () => <Preview text={useDraft('note', '')[0]} />
    render(<Editor>{() => <ErrorBoundary fallback={null} children={<OwnPreview />} />}</Editor>)
    await type('100%')
    expect(field().value).toBe('100%')
    takeOutput(/./)
  })

  test('is not confused with an edit that closes its editor', async () => {
    function Closing() {
      const [isOpen, setIsOpen] = useState(true)
      return isOpen && <div onChange={() => setIsOpen(false)} children={<Editor />} />
    }
    render(<Closing />)
    await type('last words')
    expect(sessionStorage.getItem(NAME)).toContain('last words')
  })
})

describe('a log-out in another tab, while this one was not listening', () => {
  const logOutElsewhere = () => localStorage.setItem('belay:clear-drafts', `${Math.random()}`)
  const open = () => renderHook(() => useDraft('note', '')).result

  test('removes all drafts before one is shown, and leaves later ones alone', async () => {
    for (const key of ['note', 'other']) {
      const { result, unmount } = renderHook(() => useDraft(key, ''))
      act(() => result.current[1]('private'))
      unmount()
    }
    logOutElsewhere()
    const draft = open()
    expect([draft.current[0], JSON.stringify(sessionStorage).includes('private')]).toEqual(['', false])
    act(() => draft.current[1]('next user'))
    cleanup()
    expect(open().current[0]).toBe('next user')
  })

  test('leaves a draft of an older release, which may have been written after it', () => {
    logOutElsewhere()
    sessionStorage.setItem(NAME, '{"v":1,"value":"kept"}')
    expect(open().current[0]).toBe('kept')
  })

  test('is still known if the app then empties localStorage', async () => {
    clearDrafts()
    localStorage.clear()
    await pass()
    expect(localStorage.getItem('belay:clear-drafts')).toMatch(/^0\.\d{12}$/)
  })

  test('reaches a page that returns from the back/forward cache', () => {
    const draft = open()
    act(() => draft.current[1]('private'))
    dispatchEvent(new Event('pagehide'))
    logOutElsewhere()
    act(() => void dispatchEvent(new Event('pageshow')))
    expect(draft.current[0]).toBe('')
  })
})

describe('a draft with maxAge', () => {
  const open = (key, maxAge) => renderHook(() => useDraft(key, '', { storage: localStorage, maxAge }))

  test('is removed when any other draft is opened after that time', async () => {
    for (const [key, maxAge] of [['note', 1000], ['young', 5000], ['lasting'], ['endless', Infinity]]) {
      const { result, unmount } = open(key, maxAge)
      act(() => result.current[1]('text'))
      unmount()
    }
    await pass(1001)
    open('another')
    await pass()
    const keys = Object.keys(localStorage).filter((name) => name.startsWith('belay:draft:'))
    expect(keys.sort()).toEqual(['endless', 'lasting', 'young'].map((key) => `belay:draft:"${key}"`))
  })

  test('stays on screen when another tab removes it for its age', async () => {
    const { result } = open('note', 1000)
    act(() => result.current[1]('text'))
    await pass(1001)
    const oldValue = localStorage.getItem(NAME)
    localStorage.removeItem(NAME)
    act(
      () =>
        void dispatchEvent(new StorageEvent('storage', { key: NAME, oldValue, storageArea: localStorage })),
    )
    expect(result.current[0]).toBe('text')
  })
})
