'use client'

// The app for a stack with no router of its own. It keeps its page in the address's hash.
import { useState } from 'react'
import { ErrorBoundary, lazy, reloadOnChunkError, Suspense, useIsClient } from '@belay/react'
import { Home } from './Home.jsx'

const Report = lazy(() => import('./Report.jsx'), reloadOnChunkError())

const Retry = ({ reset }) => (
  <button id="retry" data-screen="error" onClick={reset}>
    Try again
  </button>
)

export default function App() {
  const [wasOpened, setWasOpened] = useState(false)
  const isOpen = (useIsClient() && location.hash === '#report') || wasOpened
  function open() {
    history.replaceState(null, '', '#report')
    setWasOpened(true)
  }
  return (
    <ErrorBoundary fallback={Retry}>
      <button id="open" onClick={open}>
        Open the report
      </button>
      <Suspense fallback={<p>Loading…</p>}>{isOpen ? <Report /> : <Page />}</Suspense>
    </ErrorBoundary>
  )
}

const Page = () => (useIsClient() && location.hash ? null : <Home />)
