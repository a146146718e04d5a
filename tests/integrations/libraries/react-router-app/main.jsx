import { createRoot } from 'react-dom/client'
import {
  createBrowserRouter,
  createHashRouter,
  Link,
  Outlet,
  RouterProvider,
  useLocation,
} from 'react-router'
import { usePrefetch, useRelease } from '@belay/react'
import { lazyRoute } from '@belay/react-router'

const report = lazyRoute(() => import('./Report.jsx'))

function Freshness() {
  useRelease({ reloadOn: useLocation().pathname })
  return null
}

const Layout = () => (
  <>
    {window.routing.staysFresh && <Freshness />}
    <Link to="/report?year=2030">Open report</Link>
    <Link to="/report" ref={usePrefetch(report)}>
      Hover here
    </Link>
    <Link to="/form">Open form</Link>
    <textarea aria-label="Chat" />
    <Outlet />
  </>
)

const children = [
  { index: true, element: 'At home' },
  { path: 'form', element: <input aria-label="Note" /> },
  { path: 'report', ...report },
]
const { hasHashes, basename } = window.routing
const router = (hasHashes ? createHashRouter : createBrowserRouter)(
  [{ Component: Layout, HydrateFallback: () => 'Loading', children }],
  { basename },
)

createRoot(document.getElementById('root')).render(<RouterProvider router={router} />)
