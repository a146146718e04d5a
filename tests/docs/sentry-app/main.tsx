import { createRoot } from 'react-dom/client'
import * as Sentry from '@sentry/react'
import { ErrorBoundary } from '@belay/react'
import './record'

function Crash(): never {
  throw new Error('The widget crashed')
}

createRoot(document.getElementById('root')!).render(
  <ErrorBoundary.Observer onError={Sentry.captureReactException}>
    <ErrorBoundary fallback="Outer">
      <ErrorBoundary fallback="Caught">
        <article>
          <Crash />
        </article>
      </ErrorBoundary>
    </ErrorBoundary>
  </ErrorBoundary.Observer>,
)
