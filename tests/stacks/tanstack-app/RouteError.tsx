import { useRouter } from '@tanstack/react-router'
import { ErrorFallback } from '@belay/react'

export function RouteError({ error }: { error: unknown }) {
  const router = useRouter()
  return <ErrorFallback error={error} reset={() => router.invalidate()} />
}
