import type { CSSProperties, ReactElement } from 'react'
import { textIn } from '../internal/causes'
import { useFallbackContent, type ErrorFallbackProps } from './useFallbackContent'
import { useKeptFocus } from './useKeptFocus'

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
  const { boundary, keepsChildren, error, sentence, buttons } = useFallbackContent(props)
  const { takeFocus, noteFocus } = useKeptFocus(boundary)
  const { className } = props
  const look = (style: CSSProperties) => (className ? undefined : style)

  return (
    <div role="alert" ref={takeFocus} className={className} style={look(BOX)}>
      <p style={look(SENTENCE)}>{sentence}</p>
      {buttons.map(({ label, press }, index) => (
        <button
          key={index}
          type="button"
          style={look(BUTTON)}
          onClick={({ currentTarget }) => {
            noteFocus(currentTarget, keepsChildren)
            press()
          }}
        >
          {label}
        </button>
      ))}
      {process.env.NODE_ENV !== 'production' && error != null && <Details error={error} />}
    </div>
  )
}

function Details({ error }: { error: unknown }) {
  return (
    <details style={{ flex: '1 1 100%', minWidth: 0, fontSize: '.875em', overflowWrap: 'anywhere' }}>
      <summary style={{ cursor: 'pointer' }}>{textIn(error, 'message') || 'Details'}</summary>
      <pre style={{ margin: '.5em 0 0', whiteSpace: 'pre-wrap' }}>
        {textIn(error, 'stack') || 'No stack.'}
      </pre>
    </details>
  )
}
