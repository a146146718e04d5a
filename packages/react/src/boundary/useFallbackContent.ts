import type { ReactNode } from 'react'
import { isChunkLoadError } from '../chunks/isChunkLoadError'
import { isRemovedAction } from '../release/removedAction'
import { getTab, type ReloadOffer } from '../tab/state'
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
  /** Shown in place of `message` when a new release is live, and only a reload will help. */
  outdatedMessage?: ReactNode
  retryLabel?: ReactNode
  /** The button's label when it reloads the page, because trying again would not help. */
  reloadLabel?: ReactNode
  /** Replaces the built-in look, since inline styles would beat the class. */
  className?: string
}

const FOR_REMOVED_ACTION: ReloadOffer = { isOutdated: true, reload: () => location.reload() }

/** What `ErrorFallback` says and does, on the web and on React Native alike. */
export function useFallbackContent(props: ErrorFallbackProps) {
  const scope = nearest(useScope(), FallbackScope)
  const {
    error = scope?.caught.error,
    reset = scope?.reset,
    message = 'Something went wrong.',
    offlineMessage = 'You are offline. Check your connection and try again.',
    chunkMessage = 'Part of this page did not load.',
    outdatedMessage = 'A new version is ready.',
    retryLabel = 'Try again',
    reloadLabel = 'Reload',
  } = props
  const isOnline = useOnlineStatus()
  const offer = isRemovedAction(error) ? FOR_REMOVED_ACTION : getTab().offers.get(error as object)
  const cause = isChunkLoadError(error) ? chunkMessage : message
  return {
    boundary: scope?.host,
    keepsChildren: scope?.props.failure.keepsChildren,
    error,
    sentence: offer?.isOutdated ? outdatedMessage : isOnline ? cause : offlineMessage,
    label: offer ? reloadLabel : retryLabel,
    act: offer?.reload ?? reset,
  }
}
