import { AsyncBoundary, ErrorBoundary, ErrorBoundaryGroup, HttpError } from '@belay/react'
import { lazy, reloadOnChunkError, useErrorBoundary } from '@belay/react'
import { cancelOrder, report } from './api'

// Each part is retried, and the page reloads once after a deploy.
const appLazy = lazy.create(reloadOnChunkError())
const Order = appLazy(() => import('./Order'))

function Cancel({ id }: { id: string }) {
  const { setError } = useErrorBoundary() // React's boundaries miss errors in handlers.
  return <button onClick={() => cancelOrder(id).catch(setError)}>Cancel</button>
}

export const Shop = ({ id }: { id: string }) => (
  <ErrorBoundary.Observer onError={report}>
    <ErrorBoundaryGroup>
      <ErrorBoundaryGroup.Consumer>
        {({ reset }) => <button onClick={reset}>Retry all</button>}
      </ErrorBoundaryGroup.Consumer>
      {/* Another order is a new start. */}
      <AsyncBoundary resetKeys={[id]} pendingFallback={<p>Loading…</p>}>
        <Order id={id} />
        {/* The server's refusal shows here. A bug goes to the boundary above. */}
        <ErrorBoundary shouldCatch={HttpError} resetKeys={[id]} fallback={<p>Too late to cancel.</p>}>
          <Cancel id={id} />
        </ErrorBoundary>
      </AsyncBoundary>
    </ErrorBoundaryGroup>
  </ErrorBoundary.Observer>
)
