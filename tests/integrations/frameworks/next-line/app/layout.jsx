import Link from 'next/link'
import { Like } from './Like.jsx'

const NOT_PREFETCHED = ['report', 'shop']

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>
        {[...NOT_PREFETCHED, 'about', 'charts', 'stream'].map((name) => (
          <Link
            key={name}
            id={name}
            href={`/${name}`}
            prefetch={NOT_PREFETCHED.includes(name) ? false : undefined}
          >
            {name}
          </Link>
        ))}
        <input id="chat" aria-label="Chat" />
        <Like />
        {children}
      </body>
    </html>
  )
}
