import { useCallback, useRef } from 'react'
import { checkChoice } from '../internal/BelayError'
import { whenIntended, whenVisible } from '../internal/moments'
import { useLatest } from '../internal/useLatest'
import type { PrefetchOptions } from '../chunks/options'
import { prefetchQuietly, prefetchWhenIdle, type PrefetchTarget } from '../chunks/prefetchWhenIdle'

export interface UsePrefetchOptions extends PrefetchOptions {
  /** `'intent'` is a hover, a focus or a touch, and the default. */
  on?: 'intent' | 'visible' | 'idle'
}

function watch(element: Element, on: UsePrefetchOptions['on'], prefetch: () => unknown) {
  if (on === 'idle') return prefetchWhenIdle([{ prefetch }])
  return (on === 'visible' ? whenVisible : whenIntended)(element, prefetch)
}

/**
 * Returns a ref callback that prefetches `target` when the user is likely to need it, once for each element. To
 * start over for another target, give the element a `key`.
 */
export function usePrefetch(
  target: PrefetchTarget,
  options?: UsePrefetchOptions,
): (element: Element | null) => void {
  const { on = 'intent', run } = options ?? {}
  checkChoice('on', on, ['intent', 'visible', 'idle'])
  const latest = useLatest(target)

  // React 18 takes no cleanup from a ref callback, and calls it with `null` instead.
  const stop = useRef<() => void>(undefined)
  return useCallback(
    (element) => {
      stop.current?.()
      stop.current = element ? watch(element, on, () => prefetchQuietly(latest.current, run)) : undefined
    },
    [on, run, latest],
  )
}
