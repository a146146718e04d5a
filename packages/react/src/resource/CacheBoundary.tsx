import {
  createContext,
  useContext,
  useLayoutEffect,
  useState,
  version,
  type ReactElement,
  type ReactNode,
} from 'react'
import { ScopeContext } from '../boundary/ScopeContext'
import { useIsServerRender } from '../internal/hydration'
import { useLifetime } from '../internal/useLifetime'
import type { SuspensePlace } from '../suspense/suspend'
import { createResourceCache, defaultResourceCache } from './cache'
import type { ResourceCache } from './types'

const CacheContext = /* @__PURE__ */ createContext(defaultResourceCache)

/** Returns the cache of the nearest `CacheBoundary`, or `defaultResourceCache` if there is none. */
export const useResourceCache = (): ResourceCache => useContext(CacheContext)

export interface CacheBoundaryProps {
  /** A cache that you own. Left out, the boundary makes one, and disposes of it as it unmounts. */
  cache?: ResourceCache
  children?: ReactNode
}

function createOwnedCache(context: SuspensePlace | null, commitsAlone: boolean) {
  const cache = createResourceCache()
  // Later, because the readers go in the same commit, and must not hear of their aborted requests.
  const mount = () => () => void Promise.resolve().then(cache.dispose)
  const place: SuspensePlace = { context, retriesAtOnce: commitsAlone && !version.startsWith('18') }
  return { cache, mount, place }
}

/** Gives its subtree a cache of its own. */
export function CacheBoundary({ cache, children }: CacheBoundaryProps): ReactElement {
  // React throws away the state of a component that suspends before its first commit, and a new cache on each
  // try would fetch for ever. So the boundary commits alone, and its children follow before the browser paints.
  const [hasCommitted, setHasCommitted] = useState(useIsServerRender() || !!cache)
  const outer = useContext(ScopeContext)
  const [own] = useState(() => createOwnedCache(outer, !hasCommitted))
  useLifetime(own.mount)

  return (
    <CacheContext.Provider value={cache ?? own.cache}>
      <ScopeContext.Provider value={own.place}>
        {hasCommitted ? children : <Placeholder onCommit={setHasCommitted} />}
      </ScopeContext.Provider>
    </CacheContext.Provider>
  )
}

function Placeholder({ onCommit }: { onCommit: (hasCommitted: true) => void }) {
  // In a hidden `<Activity>` this waits until it is shown.
  useLayoutEffect(() => onCommit(true), [onCommit])
  return null
}
