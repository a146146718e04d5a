import { useEffect } from 'react'
import { useRouter } from '@tanstack/react-router'
import { ErrorBoundary, ErrorFallback, useErrorBoundary } from '@belay/react'

function Raise({ error }: { error: unknown }) {
  const { setError } = useErrorBoundary()
  useEffect(() => setError(error), [error, setError])
  return null
}

export function RouteError({ error }: { error: unknown }) {
  const router = useRouter()
  return (
    <ErrorBoundary keepChildren fallback={ErrorFallback} onReset={() => router.invalidate()}>
      <Raise error={error} />
    </ErrorBoundary>
  )
}
