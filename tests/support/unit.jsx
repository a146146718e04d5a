import { Component } from 'react'
import { createRoot } from 'react-dom/client'
import { act, cleanup, configure, fireEvent, screen } from '@testing-library/react'
import { afterEach, beforeEach, describe, expect, onTestFinished, vi } from 'vitest'

export { takeOutput } from './console.js'
export { onServer, stream, toString } from './server-render.js'

/** Runs a suite twice: as it is, and under StrictMode. */
export function inBothModes(title, suite) {
  for (const reactStrictMode of [false, true]) {
    describe(reactStrictMode ? `${title}, under StrictMode` : title, () => {
      beforeEach(() => configure({ reactStrictMode }))
      afterEach(() => configure({ reactStrictMode: false }))
      suite()
    })
  }
}

/** The text that a user can see. Suspense hides content with an inline style. */
export function visibleText(node = document.body) {
  if (node.nodeType === Node.TEXT_NODE) return node.data
  if (node.hidden || node.style?.display === 'none' || node.tagName === 'SCRIPT') return ''
  return [...node.childNodes].map(visibleText).join('')
}

export const click = (text) => fireEvent.click(screen.getByText(text))

/** Lets `ms` pass on the fake clock in small steps, with React rendering in between as it would in a browser. */
export async function pass(ms = 0) {
  const step = Math.max(1, Math.ceil(ms / 200))
  do {
    await act(() => vi.advanceTimersByTimeAsync(Math.min(step, ms)))
    ms -= step
  } while (ms > 0)
  await act(() => vi.advanceTimersByTimeAsync(0))
}

export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

export function deferred() {
  const result = {}
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }))
  return result
}

/** A loader or fetcher whose calls the test settles by hand, through `.calls`. */
export function manual() {
  const work = (...args) => {
    work.calls.push(Object.assign(deferred(), { args }))
    return work.calls.at(-1).promise
  }
  work.calls = []
  work.resolve = (value, index = -1) => act(async () => work.calls.at(index).resolve(value))
  work.reject = (error, index = -1) => act(async () => work.calls.at(index).reject(error))
  return work
}

export const chunkError = () => new TypeError('Importing a module script failed.')
export const moduleOf = (text) => ({ default: () => text })

export function Throw({ error }) {
  throw error
}

/** A component that throws until it is fixed. */
export function fixable(name = 'fixed', error = new Error('broken')) {
  const state = { isBroken: true }
  function Fixable() {
    if (state.isBroken) throw error
    return name
  }
  return Object.assign(Fixable, { fix: () => (state.isBroken = false), break: () => (state.isBroken = true) })
}

export const Retry = ({ reset }) => <button onClick={reset}>retry</button>

/** A boundary that knows nothing of Belay. */
export class HandWritten extends Component {
  static getDerivedStateFromError = () => ({ hasFailed: true })
  state = { hasFailed: false }
  componentDidCatch(error) {
    this.props.onError?.(error)
  }
  render() {
    return this.state.hasFailed ? (
      <Retry reset={() => this.setState({ hasFailed: false })} />
    ) : (
      this.props.children
    )
  }
}

/** Calls a hook wherever it is rendered, and keeps the latest result in `.current`. */
export function probe(useHook) {
  const seen = vi.fn()
  function Probe() {
    seen(useHook())
    return null
  }
  return Object.defineProperties(Probe, {
    current: { get: () => seen.mock.lastCall[0] },
    renders: { get: () => seen.mock.calls.length },
  })
}

export function setOnline(isOnline) {
  vi.spyOn(navigator, 'onLine', 'get').mockReturnValue(isOnline)
  return act(async () => window.dispatchEvent(new Event(isOnline ? 'online' : 'offline')))
}

export function setVisibility(state) {
  vi.spyOn(document, 'visibilityState', 'get').mockReturnValue(state)
  return act(async () => document.dispatchEvent(new Event('visibilitychange', { bubbles: true })))
}

/** Runs a scenario on a library, and gives what it noted. `look` notes the text on screen. */
export async function notesOf(scenario, library) {
  const notes = []
  await scenario(library, {
    note: (...values) => void notes.push(values),
    look: () => notes.push(visibleText()),
  })
  cleanup()
  expect(notes).not.toEqual([])
  return notes
}

/** Wraps a component so that a render loop fails the test, where it would hang `act`. */
export function boundedRenders(Inner) {
  const rendered = vi.fn()
  return function Bounded(props) {
    rendered()
    if (rendered.mock.calls.length > 200) throw new Error('A render loop.')
    return <Inner {...props} />
  }
}

/** A root outside `act`, where React schedules as it does for a user. */
export function realRoot() {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', undefined)
  const container = document.body.appendChild(document.createElement('div'))
  const root = createRoot(container)
  function remove() {
    root.unmount()
    container.remove()
  }
  onTestFinished(() => {
    const before = globalThis.IS_REACT_ACT_ENVIRONMENT
    globalThis.IS_REACT_ACT_ENVIRONMENT = false
    remove()
    globalThis.IS_REACT_ACT_ENVIRONMENT = before
  })
  const text = () => visibleText(container)
  return {
    render: (ui) => root.render(ui),
    remove,
    text,
    shows: (wanted) => vi.waitFor(() => expect(text()).toBe(wanted), 20_000),
  }
}

function block(ms) {
  for (const end = performance.now() + ms; performance.now() < end;);
}

/** Takes `ms` to render, in as many `parts`. */
export function Slow({ ms, parts = 1 }) {
  if (parts === 1) return block(ms)
  return Array.from({ length: parts }, (_, index) => <Slow key={index} ms={ms / parts} />)
}

/** Sends an event as a user's, which is trusted. Only jsdom's own object behind an event can do that. */
export function fireTrusted(target, event) {
  const inner = (wrapper) =>
    wrapper[Object.getOwnPropertySymbols(wrapper).find(({ description }) => description === 'impl')]
  inner(event).isTrusted = true
  act(() => void inner(target)._dispatch(inner(event)))
}

/** A user's click, with the event that comes before it. */
export function press(target, init) {
  for (const type of ['pointerdown', 'click'])
    fireTrusted(target, new MouseEvent(type, { bubbles: true, cancelable: true, composed: true, ...init }))
}

/** As the manual advises for an app's own tests. */
export const forgetTab = () => Reflect.deleteProperty(globalThis, Symbol.for('belay'))
