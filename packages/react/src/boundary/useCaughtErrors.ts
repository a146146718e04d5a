import { useMemo, useSyncExternalStore } from 'react'
import { sameItems } from '../internal/sameItems'
import { shownWatchers } from '../loading/failures'
import { shownFallbacks, useGroup } from './ErrorBoundaryGroup'
import type { ErrorBoundaryFallbackProps } from './props'
import { chainOf, type Scope } from './Scope'

const NONE: ErrorBoundaryFallbackProps[] = []

function subscribe(watcher: () => void) {
  shownWatchers.add(watcher)
  return () => shownWatchers.delete(watcher)
}

/** Reads a group's list, and gives the same array for as long as it holds. */
function listReader(group: Scope) {
  let list = NONE
  return () => {
    const current = shownFallbacks()
      .filter((fallback) => chainOf(fallback).includes(group))
      .map((fallback) => fallback.fallbackProps)
    return sameItems(list, current) ? list : (list = current)
  }
}

/** `{ error, reset }` for each boundary now failed in the nearest group or a nested one, oldest first. */
export function useCaughtErrors(): ErrorBoundaryFallbackProps[] {
  const group = useGroup('useCaughtErrors')
  const read = useMemo(() => listReader(group), [group])
  return useSyncExternalStore(subscribe, read, () => NONE)
}
