import type { ReactNode } from 'react'
import { EntryGuard } from '@belay/react/entry-guard'

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <head>
        <EntryGuard />
      </head>
      <body>{children}</body>
    </html>
  )
}
