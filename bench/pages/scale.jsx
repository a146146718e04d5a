import { Suspense, use, useLayoutEffect } from 'react'
import { flushSync } from 'react-dom'
import { createResource, defaultResourceCache, ErrorBoundary, ErrorFallback } from '@belay/react'
import { useResource, useResources } from '@belay/react'
import { withRoot } from './root.js'

const answer = () => new Promise((resolve) => setTimeout(resolve, 10, 'row'))

function withUse(fetch) {
  const promises = []
  return (id) => use((promises[id] ??= fetch()))
}

function withResource(fetch) {
  const resource = createResource(fetch, { attempts: 1 })
  return function useRow(id) {
    return useResource(resource, id)[0]
  }
}

function withResources(fetch) {
  const [first, second] = [createResource(fetch), createResource(fetch)]
  return function useRow(id) {
    return useResources([first, id], [second, id]).join()
  }
}

function crash() {
  throw new Error('Broken')
}

/** Each makes the hook that a row reads its text with. */
const WORK = {
  focus: () => crash,
  failing: () => withResource(() => answer().then(crash)),
  use: () => withUse(answer),
  useResource: () => withResource(answer),
  useResources: () => withResources(answer),
  expired: () => withResource(answer),
}

/** The time until each row has shown its text or its fallback. */
export const measure = ({ name, count }) =>
  withRoot(async (root, container) => {
    let done = Promise.withResolvers()
    let renders = 0
    let ended = 0
    const end = () => void (++ended === count && done.resolve())

    function Row({ id, useText }) {
      renders++
      useLayoutEffect(end, [])
      return <i>{useText(id)}</i>
    }

    const rows = (toRow) =>
      Array.from({ length: count }, (_, id) => (
        <div key={id}>
          <ErrorBoundary fallback={ErrorFallback} onError={end}>
            <Suspense fallback="Loading">{toRow(id)}</Suspense>
          </ErrorBoundary>
        </div>
      ))

    if (name === 'focus') {
      flushSync(() => root.render(rows(() => <input />)))
      container.lastChild.firstChild.focus()
    }
    const useText = WORK[name]()
    let begin = () => root.render(rows((id) => <Row id={id} useText={useText} />))
    if (name === 'expired') {
      begin()
      await done.promise
      // A row's layout effect runs again when Suspense shows it again.
      done = Promise.withResolvers()
      renders = ended = 0
      begin = () => defaultResourceCache.expire()
    }
    const start = performance.now()
    begin()
    await done.promise
    const result = { time: performance.now() - start, renders: renders / count }
    defaultResourceCache.dispose()
    return result
  })
