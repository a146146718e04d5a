import { lazy, Suspense, useEffect, useState } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { act, cleanup, render, renderHook } from '@testing-library/react'
import fc from 'fast-check'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { clearDrafts, useDraft } from '@belay/react'
import { inBothModes, onServer, sleep, toString, visibleText } from '#testing'

const NAME = 'belay:draft:"note"'

afterEach(() => {
  act(clearDrafts)
  localStorage.clear()
})

const draftHook = (initial, options) =>
  renderHook((props) => useDraft('note', props, options), { initialProps: initial })

inBothModes('beside useState', () => {
  const value = fc.constantFrom('', 'a', 'b', 0, NaN, null, ['list'], { field: 1 })
  const step = fc.oneof(
    fc.record({ set: fc.array(value, { minLength: 1, maxLength: 3 }) }),
    fc.record({
      update: fc.constantFrom(
        (old) => old,
        (old) => [old],
      ),
    }),
    fc.record({ initial: value }),
    fc.record({ effect: value }),
    fc.record({ flush: fc.constant(true) }),
  )

  function valuesWith(useValue, steps) {
    const seen = []
    let props = { initial: 'first' }
    function useSubject({ initial, effect }) {
      const state = useValue(initial)
      useEffect(() => effect && void state[1](effect.value))
      return state
    }
    const { result, rerender } = renderHook(useSubject, { initialProps: props })
    const setter = result.current[1]
    for (const each of steps) {
      const before = result.current[0]
      if (each.set) act(() => each.set.forEach((next) => setter(next)))
      if (each.update) act(() => setter(each.update))
      if ('initial' in each) rerender((props = { initial: each.initial }))
      if ('effect' in each) rerender((props = { ...props, effect: { value: each.effect } }))
      if (each.flush) dispatchEvent(new Event('pagehide'))
      seen.push([result.current[0], Object.is(result.current[0], before), result.current[1] === setter])
    }
    cleanup()
    clearDrafts()
    return seen
  }

  test('the same steps give the same values', () => {
    function isSame(steps) {
      expect(valuesWith((initial) => useDraft('note', initial), steps)).toEqual(valuesWith(useState, steps))
    }
    fc.assert(fc.property(fc.array(step, { maxLength: 12 }), isSame), { seed: 22, numRuns: 150 })
  })

  test.each([
    ['clear()', (result) => result.current[2].clear()],
    ['clearDrafts()', clearDrafts],
  ])('after %s it has the current initial value', (_, clear) => {
    const { result, rerender } = draftHook('saved at first')
    act(() => result.current[1]('edited'))
    rerender('saved now')
    act(() => clear(result))
    expect(result.current[0]).toBe('saved now')
  })
})

test("with nothing stored, it leaves the server's HTML of a part that is still loading", async () => {
  const Page = ({ Part }) => (
    <div title={useDraft('note', '')[0]}>
      <Suspense fallback="spinner">
        <Part />
      </Suspense>
    </div>
  )
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = await onServer(() => toString(<Page Part={() => 'from the server'} />))
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false)
  const root = hydrateRoot(container, <Page Part={lazy(() => new Promise(() => {}))} />)
  await sleep(100)
  expect(visibleText(container)).toBe('from the server')
  root.unmount()
  container.remove()
})

test.each([
  ['with no clearDrafts() between', (unmount) => unmount(), '{"v":1,"value":"late"}'],
  ['and then clearDrafts()', (unmount) => [unmount(), clearDrafts()], null],
  ['after clearDrafts()', (unmount) => [act(clearDrafts), unmount()], null],
])('a debounced setter whose editor has gone, %s', async (_, leave, stored) => {
  const { result, unmount } = draftHook('')
  leave(unmount)
  await sleep(0)
  result.current[1]('late')
  await sleep(600)
  expect(sessionStorage.getItem(NAME)).toBe(stored)
})

test.each([
  [NaN],
  [Infinity],
  [[undefined]],
  [{ at: new Date(0) }],
  [new Map()],
  [{ deep: [NaN] }],
  [undefined],
])('%o stays in memory, and never comes back as another type', (value) => {
  const { result, unmount } = draftHook('initial')
  act(() => result.current[1](value))
  unmount()
  expect([sessionStorage.getItem(NAME), draftHook('initial').result.current[0]]).toEqual([null, value])
})

test('a missing field is stored, and so is a date that parse can bring back', () => {
  const { result, unmount } = draftHook({}, { parse: ({ at }) => ({ at: new Date(at) }) })
  act(() => result.current[1]({ at: new Date(0), subject: undefined }))
  unmount()
  expect(sessionStorage.getItem(NAME)).toBe('{"v":1,"value":{"at":"1970-01-01T00:00:00.000Z"}}')
})

test("an update begins from another tab's edit, even before the event has come", () => {
  const { result } = draftHook([], { storage: localStorage })
  act(() => result.current[1](['mine']))
  localStorage.setItem(NAME, '{"v":1,"value":["mine","theirs"]}')
  act(() => result.current[1]((old) => [...old, 'b']))
  expect(JSON.parse(localStorage.getItem(NAME)).value).toEqual(['mine', 'theirs', 'b'])
})

test('maxAge removes an older draft, and leaves one that has no age', () => {
  vi.useFakeTimers({ now: 1_000_000 })
  onTestFinished(() => vi.useRealTimers())
  const options = { maxAge: 60_000 }
  function reopen() {
    cleanup()
    return draftHook('initial', options).result
  }
  const first = reopen()
  act(() => first.current[1]('typed'))
  expect([reopen().current[0], sessionStorage.getItem(NAME)]).toEqual([
    'typed',
    '{"v":1,"value":"typed","at":1000000,"maxAge":60000}',
  ])
  vi.advanceTimersByTime(60_001)
  expect([reopen().current[0], sessionStorage.getItem(NAME)]).toEqual(['initial', null])

  // As af57499, the first release with drafts, wrote it.
  sessionStorage.setItem(NAME, '{"v":1,"value":"ageless"}')
  expect(reopen().current[0]).toBe('ageless')
})

test("a child's effect can set the draft as it mounts", () => {
  const Child = ({ set }) => useEffect(() => set((old) => `${old}!`), [set])
  function Parent() {
    const [text, setText] = useDraft('note', 'hello')
    return [text, <Child key="child" set={setText} />]
  }
  render(<Parent />)
  expect(visibleText()).toBe('hello!')
})
