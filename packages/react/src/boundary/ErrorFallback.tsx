import { type CSSProperties, type ReactElement, type ReactNode } from 'react'
import { textOf } from '../internal/causes'
import { isChunkLoadError } from '../chunks/isChunkLoadError'
import { FallbackScope } from './FallbackScope'
import { nearest, useScope } from './Scope'
import { useKeptFocus } from './useKeptFocus'
import { useOnlineStatus } from './useOnlineStatus'

export interface ErrorFallbackProps {
  /** Default: the error of the boundary whose fallback this is. */
  error?: unknown
  /** Default: the reset of the boundary whose fallback this is. Without either there is no button. */
  reset?: () => void
  message?: ReactNode
  /** Shown in place of `message` while the browser is offline. */
  offlineMessage?: ReactNode
  /** Shown in place of `message` for a chunk error. */
  chunkMessage?: ReactNode
  retryLabel?: ReactNode
  /** Replaces the built-in look, since inline styles would beat the class. */
  className?: string
}

// Every colour is the page's own or a translucent grey, so the look suits light and dark pages alike.
const BOX: CSSProperties = {
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'center',
  gap: '.75em 1em',
  padding: '1em',
  border: '1px solid #8886',
  borderRadius: 8,
  background: '#8881',
}
const SENTENCE: CSSProperties = { flex: '1 1 14em', margin: 0 }
const BUTTON: CSSProperties = {
  padding: '.5em 1em',
  border: '1px solid',
  borderRadius: 6,
  background: 'none',
  color: 'inherit',
  font: 'inherit',
  cursor: 'pointer',
}

/** A ready fallback: one plain sentence and a retry button. Message and stack appear in development only. */
export function ErrorFallback(props: ErrorFallbackProps): ReactElement {
  const scope = nearest(useScope(), FallbackScope)
  const caught = scope?.fallbackProps
  const { takeFocus, noteFocus } = useKeptFocus(scope?.host)
  const {
    error = caught?.error,
    reset = caught?.reset,
    message = 'Something went wrong.',
    offlineMessage = 'You are offline. Check your connection and try again.',
    chunkMessage = 'Part of this page did not load.',
    retryLabel = 'Try again',
    className,
  } = props
  const isOnline = useOnlineStatus()
  const look = (style: CSSProperties) => (className ? undefined : style)

  return (
    <div role="alert" className={className} style={look(BOX)}>
      <p style={look(SENTENCE)}>
        {!isOnline ? offlineMessage : isChunkLoadError(error) ? chunkMessage : message}
      </p>
      {reset && (
        <button
          type="button"
          ref={takeFocus}
          style={look(BUTTON)}
          onClick={({ currentTarget }) => {
            noteFocus(currentTarget)
            reset()
          }}
        >
          {retryLabel}
        </button>
      )}
      {process.env.NODE_ENV !== 'production' && error != null && <Details error={error} />}
    </div>
  )
}

function Details({ error }: { error: Partial<Error> }) {
  return (
    <details style={{ flex: '1 1 100%', minWidth: 0, fontSize: '.875em', overflowWrap: 'anywhere' }}>
      <summary style={{ cursor: 'pointer' }}>{textOf(error.message) || 'Details'}</summary>
      <pre style={{ margin: '.5em 0 0', whiteSpace: 'pre-wrap' }}>{textOf(error.stack) || 'No stack.'}</pre>
    </details>
  )
}
