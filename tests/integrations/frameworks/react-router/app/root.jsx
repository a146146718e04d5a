import { Link, Links, Outlet, Scripts } from 'react-router'
import { EntryGuard } from '@belay/react/entry-guard'

export function Layout({ children }) {
  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <EntryGuard />
        <Links />
      </head>
      <body>
        <Link id="home" to="/">
          Home
        </Link>
        <Link id="open" to="/report?year=2030" prefetch="intent">
          Report
        </Link>
        <Link id="settings" to="/settings">
          Settings
        </Link>
        {children}
        <Scripts />
      </body>
    </html>
  )
}

export const ErrorBoundary = () => (
  <Link id="retry" data-screen="error" to="/report?year=2030" replace>
    Try again
  </Link>
)

export const HydrateFallback = () => <p>Loading…</p>

export default Outlet
