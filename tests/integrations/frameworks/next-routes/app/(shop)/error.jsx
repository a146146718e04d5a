'use client'

import { ErrorFallback, isChunkLoadError } from '@belay/react'

export default function RouteError({ error, reset, retry }) {
  // `retry` asks the server, and Next.js loads the page if that fails, even into an outage.
  return <ErrorFallback error={error} reset={isChunkLoadError(error) ? reset : retry} />
}
