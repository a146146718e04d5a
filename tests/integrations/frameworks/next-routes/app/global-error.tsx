'use client'

import { ErrorFallback, isChunkLoadError } from '@belay/react'

// Next.js passes `retry` from version 16.3.
type Props = { error: unknown; reset: () => void; retry?: () => void }

export default function GlobalError({ error, reset, retry = reset }: Props) {
  return (
    <html lang="en">
      <body>
        <ErrorFallback error={error} reset={isChunkLoadError(error) ? reset : retry} />
      </body>
    </html>
  )
}
