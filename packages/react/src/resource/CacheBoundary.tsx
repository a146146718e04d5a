import {
  createContext,
  useContext,
  useEffect,
  useLayoutEffect,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react'
import { useIsServerRender } from '../internal/hydration'
import { retryNextSuspensionAtOnce } from '../suspense/suspend'
import { createResourceCache, defaultResourceCache, type ResourceCache } from './cache'

const CacheContext = /* @__PURE__ */ createContext(defaultResourceCache)

/** The cache of the nearest `CacheBoundary`, else `defaultResourceCache`. */
export const useResourceCache = (): ResourceCache => useContext(CacheContext)

export interface CacheBoundaryProps {
  /** A cache that you own. Left out, the boundary makes one, and disposes of it as it unmounts. */
  cache?: ResourceCache
  children?: ReactNode
}

/** A cache that is disposed of when its owner has unmounted for good, and not in StrictMode's rehearsal. */
function createOwnedCache() {
  const cache = createResourceCache()
  let isMounted = false
  function mount() {
    isMounted = true
    return () => {
      isMounted = false
      Promise.resolve().then(() => isMounted || cache.dispose())
    }
  }
  return { cache, mount }
}

/** Gives its subtree a cache of its own. */
export function CacheBoundary({ cache, children }: CacheBoundaryProps): ReactElement {
  const [own] = useState(createOwnedCache)
  useEffect(() => own.mount(), [own])

  // React throws away the state of a component that suspends before its first commit, and a new cache on each
  // try would fetch for ever. So the boundary commits alone, and its children follow before the browser paints.
  const [hasCommitted, setHasCommitted] = useState(useIsServerRender() || !!cache)

  return (
    <CacheContext.Provider value={cache ?? own.cache}>
      {hasCommitted ? children : <Placeholder onCommit={setHasCommitted} />}
    </CacheContext.Provider>
  )
}

function Placeholder({ onCommit }: { onCommit: (hasCommitted: true) => void }) {
  useLayoutEffect(() => {
    retryNextSuspensionAtOnce()
    onCommit(true)
  }, [onCommit])
  return null
}
