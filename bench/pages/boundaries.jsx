import { Component, memo } from 'react'
import { flushSync } from 'react-dom'
import * as suspensive from '@suspensive/react'
import * as reactErrorBoundary from 'react-error-boundary'
import * as belay from '@belay/react'
import { withRoot } from './root.js'

class Bare extends Component {
  static getDerivedStateFromError = () => ({ hasFailed: true })
  state = { hasFailed: false }
  render() {
    return this.state.hasFailed ? this.props.fallback : this.props.children
  }
}

const LIBRARIES = {
  'A bare class': { ErrorBoundary: Bare, useErrorBoundary() {} },
  'react-error-boundary': reactErrorBoundary,
  Suspensive: suspensive,
  Belay: belay,
}
const broken = new Set()

function appOf({ ErrorBoundary, ErrorBoundaryGroup, useErrorBoundary }) {
  const Child = memo(function Child({ index }) {
    useErrorBoundary()
    if (broken.has(index)) throw new Error('Broken')
    return <i />
  })
  const fallback = <b />
  return function App({ count, inGroup }) {
    const boundaries = Array.from({ length: count }, (_, index) => (
      <ErrorBoundary key={index} fallback={fallback}>
        <Child index={index} />
      </ErrorBoundary>
    ))
    if (!inGroup) return <div>{boundaries}</div>
    return (
      <ErrorBoundaryGroup>
        <ErrorBoundaryGroup.Consumer>{({ reset }) => <button onClick={reset} />}</ErrorBoundaryGroup.Consumer>
        <div>{boundaries}</div>
      </ErrorBoundaryGroup>
    )
  }
}

const apps = Object.fromEntries(Object.entries(LIBRARIES).map(([name, library]) => [name, appOf(library)]))

/** `flushSync` runs the passive effects too, so they are counted. */
function time(update) {
  const start = performance.now()
  flushSync(update)
  return performance.now() - start
}

function expectRows(container, count) {
  if (container.querySelectorAll('i').length !== count) throw new Error(`Expected ${count} healthy rows.`)
}

export async function measure({ name, count }) {
  const App = apps[name]
  const result = await withRoot((root, container) => {
    const mount = time(() => root.render(<App count={count} />))
    // The first update builds React's second tree, once.
    time(() => root.render(<App count={count} />))
    // One render is so short that a single collection would decide its time.
    const renders = Array.from({ length: count > 5000 ? 1 : 11 }, () =>
      time(() => root.render(<App count={count} />)),
    )
    const render = renders.sort((a, b) => a - b)[renders.length >> 1]
    expectRows(container, count)
    return { mount, render }
  })
  if (!LIBRARIES[name].ErrorBoundaryGroup) return result

  return withRoot((root, container) => {
    for (let index = 0; index < 10; index++) broken.add((index * count) / 10)
    time(() => root.render(<App count={count} inGroup />))
    expectRows(container, count - 10)
    broken.clear()
    const reset = time(() => container.querySelector('button').click())
    expectRows(container, count)
    return { ...result, reset }
  })
}
