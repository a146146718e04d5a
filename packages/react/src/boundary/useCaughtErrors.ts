import { useMemo, useSyncExternalStore } from 'react'
import { sameItems } from '../internal/sameItems'
import { useGroup } from './ErrorBoundaryGroup'
import type { FallbackWatcher } from './FallbackScope'
import type { ErrorBoundaryFallbackProps } from './props'

const NONE: ErrorBoundaryFallbackProps[] = []

function listOf(group: FallbackWatcher & ReturnType<typeof useGroup>) {
  let list = NONE
  return {
    read() {
      const current = [...group.shown]
        .filter((fallback) => group.reaches(fallback))
        .map(({ caught }) => caught)
      return sameItems(list, current) ? list : (list = current)
    },
    subscribe(onChange: () => void) {
      const watchers = (group.watchers ??= new Set()).add(onChange)
      return () => watchers.delete(onChange)
    },
  }
}

/** Returns `{ error, reset }` for each failed boundary that the nearest group's `reset` reaches, oldest first. */
export function useCaughtErrors(): ErrorBoundaryFallbackProps[] {
  const group = useGroup('useCaughtErrors')
  const { read, subscribe } = useMemo(() => listOf(group), [group])
  return useSyncExternalStore(subscribe, read, () => NONE)
}
