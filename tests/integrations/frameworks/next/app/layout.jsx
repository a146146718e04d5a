import { EntryGuard } from '@belay/react/entry-guard'

export default function Layout({ children }) {
  return (
    <html lang="en">
      <head>
        <EntryGuard />
      </head>
      <body>{children}</body>
    </html>
  )
}
