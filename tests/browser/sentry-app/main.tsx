import { createRoot } from 'react-dom/client'
import * as Sentry from '@sentry/react'
import { ErrorBoundary } from '@belay/react'

const envelopes: unknown[] = []
Object.assign(window, { envelopes, flush: Sentry.flush })

Sentry.init({
  dsn: 'http://key@127.0.0.1/1',
  // It only records.
  transport: () => ({ send: async (envelope) => (envelopes.push(envelope), {}), flush: async () => true }),
})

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
