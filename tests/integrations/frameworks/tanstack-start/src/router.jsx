import { createRouter, useRouter } from '@tanstack/react-router'
import { routeTree } from './routeTree.gen'

function Retry() {
  const router = useRouter()
  return (
    <button id="retry" data-screen="error" onClick={() => router.invalidate()}>
      Try again
    </button>
  )
}

export const getRouter = () =>
  createRouter({ routeTree, defaultErrorComponent: Retry, defaultPreload: 'intent' })
