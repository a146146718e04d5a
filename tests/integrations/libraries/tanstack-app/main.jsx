import { createRoot } from 'react-dom/client'
import { createRouter, RouterProvider } from '@tanstack/react-router'
import { ErrorBoundary } from '@belay/react'
import { RouteError } from './RouteError.tsx'
import { routeTree } from './routeTree.gen.js'

const router = createRouter({ routeTree, ...(window.hasRetry && { defaultErrorComponent: RouteError }) })

const heard = (window.heard = [])

createRoot(document.getElementById('root')).render(
  <ErrorBoundary.Observer onError={() => heard.push('error')} onReset={() => heard.push('reset')}>
    <RouterProvider router={router} />
  </ErrorBoundary.Observer>,
)
