import { useState, type ReactNode } from 'react'
import * as Sentry from '@sentry/react'
import { AsyncBoundary, ErrorFallback, onRecoveryEvent } from '@belay/react'

/** Call this once, after `Sentry.init`. */
export const followRecovery = () =>
  onRecoveryEvent((event) => Sentry.addBreadcrumb({ category: 'belay', message: event.type, data: event }))

/** Sends one event for an error that the user gets to see, and shows its id. */
export function Monitored({ children }: { children: ReactNode }) {
  const [eventId, setEventId] = useState<string>()
  return (
    <AsyncBoundary
      onError={(error, info) => setEventId(Sentry.captureReactException(error, info))}
      errorFallback={
        <>
          <ErrorFallback />
          <p>{eventId && `Reference: ${eventId}`}</p>
        </>
      }
    >
      {children}
    </AsyncBoundary>
  )
}
