'use client'

import { ErrorFallback, isChunkLoadError } from '@belay/react'

export default function GlobalError({ error, reset, retry }) {
  return (
    <html lang="en">
      <body>
        <ErrorFallback error={error} reset={isChunkLoadError(error) ? reset : retry} />
      </body>
    </html>
  )
}
