import { createRootRoute, HeadContent, Link, Scripts } from '@tanstack/react-router'
import { EntryGuard } from '@belay/react/entry-guard'

function Document({ children }) {
  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <EntryGuard />
        <HeadContent />
      </head>
      <body>
        <Link id="home" to="/">
          Home
        </Link>
        <Link id="open" to="/report" search={{ year: 2030 }}>
          Report
        </Link>
        {children}
        <Scripts />
      </body>
    </html>
  )
}

export const Route = createRootRoute({ shellComponent: Document })
