import { useMemo, useSyncExternalStore } from 'react'
import { sameItems } from '../internal/sameItems'
import { shownFailures, shownWatchers, type ShownFailure } from '../loading/failures'
import { useGroup } from './ErrorBoundaryGroup'
import type { FallbackScope } from './FallbackScope'
import type { ErrorBoundaryFallbackProps } from './props'
import { chainOf, type Scope } from './Scope'

const NONE: ErrorBoundaryFallbackProps[] = []

/** A group's list. It follows each change by itself, as a search at each would be slow when many fail at once. */
function listOf(group: Scope) {
  const members = new Set<ErrorBoundaryFallbackProps>()
  let list = NONE

  function follow(shown: ShownFailure) {
    const fallback = shown as FallbackScope
    if (shownFailures.has(shown) && chainOf(fallback).includes(group)) members.add(fallback.fallbackProps)
    else members.delete(fallback.fallbackProps)
  }

  function catchUp() {
    members.clear()
    shownFailures.forEach(follow)
  }
  catchUp()

  return {
    read() {
      const current = [...members]
      return sameItems(list, current) ? list : (list = current)
    },
    subscribe(onChange: () => void) {
      const watcher = (shown: ShownFailure) => {
        follow(shown)
        onChange()
      }
      catchUp()
      onChange()
      shownWatchers.add(watcher)
      return () => shownWatchers.delete(watcher)
    },
  }
}

/** `{ error, reset }` for each boundary now failed in the nearest group or a nested one, oldest first. */
export function useCaughtErrors(): ErrorBoundaryFallbackProps[] {
  const group = useGroup('useCaughtErrors')
  const { read, subscribe } = useMemo(() => listOf(group), [group])
  return useSyncExternalStore(subscribe, read, () => NONE)
}
