import { useEffect, useInsertionEffect, useRef, version } from 'react'
import { noop } from './noop'

/**
 * Runs `start` at the first commit, and its result at a true unmount. A hidden `<Activity>` cleans up every
 * effect but an insertion effect. Neither function may update a component, and the second may be called twice.
 */
export function useLifetime(start: () => () => void): void {
  const stop = useRef(noop)
  const isLive = useRef(false)
  useInsertionEffect(() => (stop.current = start()), [start])

  // Before 19.2 there is no Activity, and React skips the cleanup above in a tree that Suspense has hidden.
  useEffect(() => {
    if (!/^(18|19\.[01])\./.test(version)) return
    isLive.current = true
    return () => {
      isLive.current = false
      // StrictMode's rehearsal of an unmount is followed by a mount.
      Promise.resolve().then(() => isLive.current || stop.current())
    }
  }, [])
}
