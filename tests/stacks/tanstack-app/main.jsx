import { createRoot } from 'react-dom/client'
import { createRouter, RouterProvider } from '@tanstack/react-router'
import { RouteError } from './RouteError.tsx'
import { routeTree } from './routeTree.gen.js'

const router = createRouter({ routeTree, ...(window.hasRetry && { defaultErrorComponent: RouteError }) })

createRoot(document.getElementById('root')).render(<RouterProvider router={router} />)
