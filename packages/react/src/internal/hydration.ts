import { useSyncExternalStore } from 'react'
import { noop } from './noop'

const subscribeToNothing = () => noop

/**
 * `false` on the server and while hydrating, then `true`. A component that mounts after hydration gets `true`
 * at once, with no second render.
 */
export const useIsClient = (): boolean =>
  useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  )

/**
 * Whether this very render is on the server or in hydration. Unlike `useIsClient` it causes no render
 * afterwards, which would make React swap server HTML that still awaits its chunk for a fallback.
 */
export function useIsServerRender(): boolean {
  let isServerRender = false
  // eslint-disable-next-line react-hooks/immutability -- React asks for the server snapshot during this call
  useSyncExternalStore(subscribeToNothing, noop, () => void (isServerRender = true))
  return isServerRender
}
