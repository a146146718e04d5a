import type { CSSProperties, ReactElement } from 'react'
import { textIn } from '../internal/causes'
import { NO_RESET, useFallbackContent, type ErrorFallbackProps } from './useFallbackContent'
import { useKeptFocus } from './useKeptFocus'

/**
 * The text has the page's colour. Behind it is black or white, whichever contrasts more, since a page may set a dark
 * background and no text colour. At this lightness the two are equal. An older browser ignores both values.
 */
const COLOURS: CSSProperties = {
  color: 'rgb(from currentColor r g b / 1)',
  background: 'lch(from currentColor calc((49.44 - l) * infinity) 0 0 / 1)',
}
const BOX: CSSProperties = {
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'center',
  justifyContent: 'center',
  gap: '.75em 1em',
  boxSizing: 'border-box',
  width: 'fit-content',
  maxWidth: '36em',
  // A percentage is of the parent's width: next to nothing in a table's cell, and some room on a page.
  margin: 'min(3%, 3em) auto',
  padding: '1em',
  border: '1px solid #8886',
  borderRadius: 8,
  ...COLOURS,
}
const SENTENCE: CSSProperties = { margin: 0, textAlign: 'center' }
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
  const { keepFocus, notePress } = useKeptFocus(boundary, keepsChildren)
  const { className, style, children } = props
  const look = (own: CSSProperties) => (className ? undefined : own)

  return (
    <div role="alert" ref={keepFocus} className={className} style={{ ...look(BOX), ...style }}>
      <p style={look(SENTENCE)}>{sentence}</p>
      {buttons.map(({ label, press }, index) => (
        <button
          key={index}
          type="button"
          style={look(BUTTON)}
          onClick={() => {
            notePress()
            press()
          }}
        >
          {label}
        </button>
      ))}
      {children}
      {process.env.NODE_ENV !== 'production' && !buttons.length && <small>{NO_RESET}</small>}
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
