import type { ReactNode } from 'react'
import { ErrorBoundary, Suspense } from '@belay/react'
import { LeaveInHandler, LeaveInRender, reportCatch } from '../../client'
import { leave } from '../../leave'

async function LeaveAfter({ how, ms }: { how: string; ms: number }) {
  await new Promise((resolve) => setTimeout(resolve, ms))
  return leave(how)
}

export default async function Page({ params }: { params: Promise<{ how: string; where: string }> }) {
  const { how, where } = await params
  const places: Record<string, ReactNode> = {
    server: <LeaveAfter how={how} ms={0} />,
    stream: (
      <Suspense fallback="Streaming">
        <LeaveAfter how={how} ms={700} />
      </Suspense>
    ),
    render: <LeaveInRender how={how} />,
    handler: <LeaveInHandler how={how} />,
  }
  return (
    <ErrorBoundary keepChildren fallback="Swallowed" onError={reportCatch}>
      {places[where]}
    </ErrorBoundary>
  )
}
