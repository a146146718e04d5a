import { createRootRoute, Link, Outlet } from '@tanstack/react-router'

export const Route = createRootRoute({
  component: () => (
    <>
      <Link to="/report">Open report</Link>
      <Outlet />
    </>
  ),
})
