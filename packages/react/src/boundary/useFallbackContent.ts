import { useEffect, useState, useSyncExternalStore, type CSSProperties, type ReactNode } from 'react'
import { isChunkLoadError } from '../chunks/isChunkLoadError'
import { someCause, textIn, textOf } from '../internal/causes'
import { hasDom } from '../internal/environment'
import { getTab, subscribeToTab, type ReloadOffer } from '../internal/tab'
import { isRemovedAction } from '../release/removedAction'
import { closeNotice } from '../recovery/notice'
import { reloadForUser } from '../reload/loadPage'
import { FallbackScope } from './FallbackScope'
import { nearest, useScope } from './Scope'
import { useOnlineStatus } from './useOnlineStatus'

export interface ErrorFallbackProps {
  /** Default: the error of the boundary whose fallback this is. */
  error?: unknown
  /** Default: the reset of the boundary whose fallback this is. Without either there is no button. */
  reset?: () => void
  message?: ReactNode
  /** Shown in place of `message` while the browser is offline, and when a reload finds that the server cannot be reached. */
  offlineMessage?: ReactNode
  /** Shown in place of `message` for a chunk error. */
  chunkMessage?: ReactNode
  /** Shown in place of `message` when a new release is live, and only a reload will help. */
  outdatedMessage?: ReactNode
  retryLabel?: ReactNode
  /** The label of the button that reloads the page. It is there when trying again would not help, or has not. */
  reloadLabel?: ReactNode
  /** Replaces the built-in look, since inline styles would beat the class. */
  className?: string
  /** Adds to the look of the box. */
  style?: CSSProperties
  /** Follows the buttons. It may be a link to the home page, or the id of a report. */
  children?: ReactNode
}

export const NO_RESET =
  "For the developer: this ErrorFallback has no button. Pass it a reset prop, or make it an ErrorBoundary's fallback. " +
  'For a route of React Router, use RouteError from @belay/react-router.'

export interface FallbackButton {
  label: ReactNode
  press(): unknown
}

const FOR_REMOVED_ACTION: ReloadOffer = { isOutdated: true, reload: reloadForUser }

function offerFor(error: unknown) {
  if (isRemovedAction(error)) return FOR_REMOVED_ACTION
  const { offers, offersByFile = [] } = getTab()
  const isNamed = (file: string) => someCause(error, ({ message }) => textOf(message).includes(file))
  return offers?.get(error as object) ?? [...offersByFile].find(([file]) => isNamed(file))?.[1]
}

/** For each boundary, the messages of the chunk errors that its button has retried, and the page's last recovery then. */
const retried = /* @__PURE__ */ new WeakMap<object, Map<string, unknown>>()

/** A retry has failed if its error is back, and nothing has arrived since. WebKit has one message for all chunks. */
function retriesOf(boundary: object, error: unknown) {
  const own = retried.get(boundary) ?? new Map()
  const message = textIn(error, 'message')
  const lastRecovery = () =>
    getTab()
      .events?.filter(({ type }) => type === 'recovered')
      .pop()
  return {
    hasFailed: own.has(message) && own.get(message) === lastRecovery(),
    note: () => retried.set(boundary, own.set(message, lastRecovery())),
  }
}

/** While a fallback offers the reload, the notice need not. */
function replaceNotice() {
  const tab = getTab()
  tab.offersOnScreen = (tab.offersOnScreen ?? 0) + 1
  closeNotice()
  return () => void tab.offersOnScreen!--
}

/** What `ErrorFallback` says and does, on the web and on React Native alike. */
export function useFallbackContent(props: ErrorFallbackProps) {
  const scope = nearest(useScope(), FallbackScope)
  const {
    error = scope?.caught.error,
    reset = scope?.reset,
    message = 'Something went wrong.',
    offlineMessage,
    chunkMessage = 'Part of this page did not load.',
    outdatedMessage = 'A new version is ready.',
    retryLabel = 'Try again',
    reloadLabel = 'Reload',
  } = props
  const isOnline = useOnlineStatus()
  const [isUnreachable, setIsUnreachable] = useState(false)
  // A fallback that no boundary of Belay's replaces may still be here when its retry has ended.
  const [hasRetried, setHasRetried] = useState(false)
  const getOffer = () => offerFor(error)
  // A background try may lead to an offer while the fallback is on screen.
  const offer = useSyncExternalStore(subscribeToTab, getOffer, getOffer)
  const isChunkError = isChunkLoadError(error)
  const retries = retriesOf(scope?.host ?? getTab(), error)
  useEffect(() => offer && replaceNotice(), [offer])

  async function reload() {
    setIsUnreachable(false)
    setIsUnreachable((await (offer ? offer.reload() : reloadForUser())) === false)
  }

  async function retry() {
    if (isChunkError) retries.note()
    await reset?.()
    if (!isChunkError || scope) return
    setIsUnreachable(false)
    setHasRetried(true)
  }

  const buttons: FallbackButton[] = []
  if (reset && !offer) buttons.push({ label: retryLabel, press: retry })
  if (offer || (isChunkError && (hasRetried || retries.hasFailed) && hasDom()))
    buttons.push({ label: reloadLabel, press: reload })

  function sentence() {
    if (isUnreachable) return offlineMessage ?? 'The server cannot be reached. Try again in a moment.'
    if (offer?.isOutdated) return outdatedMessage
    if (!isOnline) return offlineMessage ?? 'You are offline. Check your connection and try again.'
    return isChunkError ? chunkMessage : message
  }

  return {
    boundary: scope?.host,
    keepsChildren: scope?.props.failure.keepsChildren,
    error,
    sentence: sentence(),
    buttons,
  }
}
