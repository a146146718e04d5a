'use client'

import { startTransition } from 'react'
import { useRouter } from 'next/navigation'
import { ErrorFallback, useErrorBoundaryFallbackProps } from '@belay/react'

export function RetryServer() {
  const router = useRouter()
  const { reset } = useErrorBoundaryFallbackProps()
  // In one transition, so that the children render again only when the server's new answer is there.
  const retry = () =>
    startTransition(() => {
      router.refresh()
      reset()
    })
  return <ErrorFallback reset={retry} />
}
