import { createRootRoute, Link, Outlet } from '@tanstack/react-router'

export const Route = createRootRoute({
  component: () => (
    <>
      <Link to="/report">Open report</Link>
      <Link to="/orders">Open orders</Link>
      <Outlet />
    </>
  ),
})
