'use client'

import { startTransition } from 'react'
import { useRouter } from 'next/navigation'
import { ErrorFallback, isChunkLoadError } from '@belay/react'

export default function RouteError({ error, reset }: { error: unknown; reset: () => void }) {
  const router = useRouter()
  const retry = () =>
    startTransition(() => {
      // This runs the Server Components again, which cannot help a chunk.
      if (!isChunkLoadError(error)) router.refresh()
      reset()
    })
  return <ErrorFallback error={error} reset={retry} />
}
