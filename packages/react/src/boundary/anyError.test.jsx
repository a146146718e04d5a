import { useEffect, useLayoutEffect } from 'react'
import { cleanup, render } from '@testing-library/react'
import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { ErrorBoundary, ErrorFallback, isChunkLoadError, useErrorBoundary } from '@belay/react'
import { ErrorBoundary as CompatBoundary } from '@belay/react/compat'
import { click, pass, takeOutput, Throw, visibleText } from '#testing'

const refuse = () => {
  throw new Error('not readable')
}

function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()
  return proxy
}

const FIELDS = ['name', 'code', 'digest', 'isNotFound', 'target', 'request', 'cause']
const withGetters = (names) =>
  Object.defineProperties(new Error('x'), Object.fromEntries(names.map((name) => [name, { get: refuse }])))
const withTrap = (trap) => new Proxy(new Error('x'), { [trap]: refuse })

/** Each gives a function that makes the value, since fast-check itself could not read some. */
const making = (arbitrary, make) => arbitrary.map((value) => () => make(value))

/** React reads `then`, `message` and `stack` of what is thrown, so only a cause may refuse those. */
const readable = fc.oneof(
  making(fc.anything(), (value) => value),
  making(fc.subarray(FIELDS), withGetters),
  making(fc.constant('has'), withTrap),
)
const unreadable = fc.oneof(fc.constant(revoked), making(fc.constantFrom('get', 'getPrototypeOf'), withTrap))
const thrownValue = fc.oneof(
  readable,
  making(fc.oneof(readable, unreadable), (makeCause) => new Error('x', { cause: makeCause() })),
  making(unreadable, (makeTarget) => Object.assign(new Error('x'), { target: makeTarget() })),
)

test.each([
  ["Belay's boundary", (child) => <ErrorBoundary fallback={ErrorFallback}>{child}</ErrorBoundary>],
  [
    'the compatible one',
    (child) => <CompatBoundary fallback={<p>Something went wrong.</p>}>{child}</CompatBoundary>,
  ],
])('no thrown value can fail %s', (_, around) => {
  vi.spyOn(console, 'error').mockImplementation(() => {})
  const property = fc.property(thrownValue, (make) => {
    const error = make()
    render(around(<Throw error={error} />))
    const text = visibleText()
    cleanup()
    return text.includes('Something went wrong.')
  })
  fc.assert(property, { seed: 1, numRuns: 150 })
})

test.each(['Loading chunk ', 'SystemJS ', 'Failed to load x:'])(
  'a message that repeats %j is judged',
  (piece) => {
    const message = piece.repeat(20_000)
    expect(
      [message, `${message} Loading chunk 7 failed.`].map((text) => isChunkLoadError(new Error(text))),
    ).toEqual([false, true])
  },
)

test('useErrorBoundary in a fallback names the hook that belongs there', () => {
  const Fallback = () => void useErrorBoundary()
  expect(() =>
    render(
      <ErrorBoundary fallback={Fallback}>
        <Throw error={new Error('x')} />
      </ErrorBoundary>,
    ),
  ).toThrow('useErrorBoundaryFallbackProps')
  takeOutput(/./)
})

describe('a child that works for 100 ms before it throws', () => {
  function start(Fallback) {
    vi.useFakeTimers()
    vi.spyOn(console, 'error').mockImplementation(() => {})
    const onReset = vi.fn(() => onReset.mock.calls.length > 99 && (Slow.isFixed = true))
    function Slow() {
      vi.setSystemTime(Date.now() + 100)
      if (!Slow.isFixed) throw new Error('broken')
    }
    render(
      <ErrorBoundary fallback={Fallback} onReset={onReset}>
        <Slow />
      </ErrorBoundary>,
    )
    return () => onReset.mock.calls.length
  }

  test.each([useEffect, useLayoutEffect])(
    "is reset 20 times by a fallback's effect, and then by a press",
    (useAnyEffect) => {
      const resets = start(function Fallback({ reset }) {
        useAnyEffect(() => reset(), [reset])
        return <button onClick={reset}>Again</button>
      })
      expect(resets()).toBe(20)
      click('Again')
      expect(resets()).toBeGreaterThan(20)
      takeOutput(/in a row/)
    },
  )

  test('is reset by each of 30 presses', () => {
    const resets = start(({ reset }) => <button onClick={reset}>Again</button>)
    for (let press = 0; press < 30; press++) click('Again')
    expect(resets()).toBe(30)
  })

  test('is reset by a timer again and again', async () => {
    const resets = start(function Fallback({ reset }) {
      useEffect(() => void setTimeout(reset, 500), [reset])
    })
    await pass(20_000)
    expect(resets()).toBeGreaterThan(30)
  })
})
