import type { ReactNode } from 'react'
import { isChunkLoadError } from '../chunks/isChunkLoadError'
import { FallbackScope } from './FallbackScope'
import { nearest, useScope } from './Scope'
import { useOnlineStatus } from './useOnlineStatus'

export interface ErrorFallbackProps {
  /** Default: the error of the boundary whose fallback this is. */
  error?: unknown
  /** Default: the reset of the boundary whose fallback this is. Without either there is no button. */
  reset?: () => void
  message?: ReactNode
  /** Shown in place of `message` while the browser is offline. */
  offlineMessage?: ReactNode
  /** Shown in place of `message` for a chunk error. */
  chunkMessage?: ReactNode
  retryLabel?: ReactNode
  /** Replaces the built-in look, since inline styles would beat the class. */
  className?: string
}

/** What `ErrorFallback` says and does, on the web and on React Native alike. */
export function useFallbackContent(props: ErrorFallbackProps) {
  const scope = nearest(useScope(), FallbackScope)
  const caught = scope?.fallbackProps
  const {
    error = caught?.error,
    reset = caught?.reset,
    message = 'Something went wrong.',
    offlineMessage = 'You are offline. Check your connection and try again.',
    chunkMessage = 'Part of this page did not load.',
    retryLabel = 'Try again',
  } = props
  const isOnline = useOnlineStatus()
  return {
    boundary: scope?.host,
    error,
    sentence: !isOnline ? offlineMessage : isChunkLoadError(error) ? chunkMessage : message,
    label: retryLabel,
    act: reset,
  }
}
