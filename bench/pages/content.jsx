import * as react from 'react'
import { flushSync } from 'react-dom'
import * as belay from '@belay/react'
import { withRoot } from './root.js'

function OnCommit({ call }) {
  react.useLayoutEffect(() => void call(), [call])
}

function App({ Suspense, timing, Page, onFallback, onContent }) {
  const [isOpen, setIsOpen] = react.useState(false)
  return (
    <>
      <button onClick={() => setIsOpen(true)} />
      <Suspense {...timing} fallback={<OnCommit call={onFallback} />}>
        {isOpen && (
          <Page>
            <OnCommit call={onContent} />
          </Page>
        )}
      </Suspense>
    </>
  )
}

/** From a click to the commit of a real chunk, which the server holds back for 30 ms. */
export const measure = ({ name, isPrefetched }) =>
  withRoot(async (root, container) => {
    const { lazy, Suspense } = name === 'Belay' ? belay : react
    const url = `/chunk.js?ms=30&round=${Math.random()}`
    const load = () => import(url)
    const Page = lazy(load)
    if (isPrefetched) await (Page.prefetch ?? load)()

    const content = Promise.withResolvers()
    let fallbacks = 0
    const timing = name === 'Belay' && !isPrefetched ? { minDuration: 0 } : {}
    flushSync(() =>
      root.render(
        <App
          {...{ Suspense, timing, Page }}
          onFallback={() => fallbacks++}
          onContent={() => content.resolve(performance.now())}
        />,
      ),
    )
    const start = performance.now()
    container.querySelector('button').click()
    return { time: (await content.promise) - start, fallbacks }
  })
