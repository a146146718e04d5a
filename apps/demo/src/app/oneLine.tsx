/** The plain app, and the one thing that it adds: a way to offer a reload that Belay has held. */
import { useEffect, useState } from 'react'
import { onRecoveryEvent, useRelease } from '@belay/react'

export * from './plain'

// #region Home: With the one line, offering a reload that was held
export function ReleaseNotice() {
  const [isHeld, setIsHeld] = useState(false)
  const { reload } = useRelease({ interval: false })
  useEffect(() => onRecoveryEvent(({ type }) => setIsHeld((wasHeld) => wasHeld || type === 'held')), [])
  return (
    <div role="status">
      {isHeld && (
        <p className="notice">
          <span>This page needs a reload, which loses what you have entered.</span>
          <button className="quiet" onClick={reload}>
            Reload now
          </button>
        </p>
      )}
    </div>
  )
}
// #endregion
