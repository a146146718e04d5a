import { useEffect, useInsertionEffect, useRef, version } from 'react'
import { noop } from './noop'

type Start = () => () => void

function useWithActivity(start: Start): void {
  useInsertionEffect(start, [start])
}

/** Before 19.2 there is no Activity, and React skips an insertion effect's cleanup in a tree that Suspense has hidden. */
function useBeforeActivity(start: Start): void {
  const stop = useRef(noop)
  const isLive = useRef(false)
  useInsertionEffect(() => (stop.current = start()), [start])
  useEffect(() => {
    isLive.current = true
    return () => {
      isLive.current = false
      // StrictMode only simulates an unmount, and mounts the component again straight away.
      Promise.resolve().then(() => isLive.current || stop.current())
    }
  }, [])
}

/**
 * Runs `start` at the first commit, and its result at a true unmount. A hidden `<Activity>` cleans up every
 * effect but an insertion effect. Neither function may update a component, and the second may be called twice.
 */
export const useLifetime = /* @__PURE__ */ /^(18|19\.[01])\./.test(version)
  ? useBeforeActivity
  : useWithActivity
