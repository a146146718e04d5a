import { useEffect, useRef, useState, type ReactNode } from 'react'
import * as Sentry from '@sentry/react'
import { AsyncBoundary, ErrorFallback, onRecoveryEvent } from '@belay/react'

/** Call this once, after `Sentry.init`. */
export const followRecovery = () =>
  onRecoveryEvent((event) => Sentry.addBreadcrumb({ category: 'belay', message: event.type, data: event }))

export function Monitored({ children }: { children: ReactNode }) {
  const capturedId = useRef<string>(undefined)
  const [sentId, setSentId] = useState<string>()
  useEffect(
    () =>
      Sentry.getClient()?.on('afterSendEvent', ({ event_id }, { statusCode }) => {
        if (event_id === capturedId.current && statusCode === 200) setSentId(event_id)
      }),
    [],
  )
  return (
    <AsyncBoundary
      onError={(error, info) => {
        setSentId(undefined)
        capturedId.current = Sentry.captureReactException(error, info)
      }}
      errorFallback={<ErrorFallback>{sentId && <small>Reference: {sentId}</small>}</ErrorFallback>}
    >
      {children}
    </AsyncBoundary>
  )
}
