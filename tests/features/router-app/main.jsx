import { createRoot } from 'react-dom/client'
import { createBrowserRouter, Link, Outlet, RouterProvider } from 'react-router'
import { retryImport } from '@belay/react'
import { lazyRoute } from './lazyRoute.tsx'

const Layout = () => (
  <>
    <Link to="/report?year=2030">Open report</Link>
    <Link to="/direct">Open direct</Link>
    <Link to="/">Go home</Link>
    <Outlet />
  </>
)

const router = createBrowserRouter([
  {
    Component: Layout,
    HydrateFallback: () => 'Loading',
    children: [
      { index: true, element: 'At home' },
      {
        path: 'report',
        ...lazyRoute(() => import('./Report.jsx')),
      },
      { path: 'direct', lazy: retryImport(() => import('./Report.jsx')), errorElement: 'Failed' },
    ],
  },
])

new MutationObserver(() => {
  if (document.querySelector('[role=alert]')) sessionStorage.setItem('sawError', 'yes')
}).observe(document.body, { subtree: true, childList: true })

createRoot(document.getElementById('root')).render(<RouterProvider router={router} />)
