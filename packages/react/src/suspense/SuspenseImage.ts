import { useContext, useEffect, useMemo, useState, type ReactNode } from 'react'
import { ScopeContext } from '../boundary/ScopeContext'
import { BelayError } from '../internal/BelayError'
import { useIsServerRender } from '../internal/hydration'
import { imageKey, imageSlot, trimImages, type SuspenseImageOptions } from './images'
import { waitFor } from '../slot/waiting'
import { resumeHere, suspendOn } from './suspend'

/** The decoded image, or on the server and in hydration only its address. */
export type LoadedImage = HTMLImageElement | ({ src: string; complete: false } & Partial<HTMLImageElement>)

/**
 * Suspends until an image is decoded. A failure goes to the boundary, and a reset tries again. The server and
 * hydration get `{ src, complete: false }` at once, and a hydrated image never gives way to a fallback.
 */
export function useSuspenseImage(src: string, options?: SuspenseImageOptions): LoadedImage {
  options ??= {}
  if (typeof src !== 'string') throw new BelayError('Pass the address of the image as src.')
  const key = imageKey(src, options)
  const place = useContext(ScopeContext)
  const isServerRender = useIsServerRender()
  const [keyFromServer, setKeyFromServer] = useState(isServerRender ? key : undefined)
  const isFromServer = key === keyFromServer
  // Held here too, so that a mounted image outlives its place in the cache.
  const slot = useMemo(() => (isFromServer ? undefined : imageSlot(key)), [key, isFromServer])

  useEffect(() => {
    trimImages()
    if (!isFromServer) return
    // Once the load has ended, a render finds its image or its failure without suspending.
    const own = imageSlot(key)
    Promise.resolve(own.failure ?? waitFor(own, place)).then(() => setKeyFromServer(undefined))
  }, [key, isFromServer, place])

  if (!slot) return { src, complete: false }
  slot.failure?.throwFrom(place)
  if (slot.state.status !== 'success') return suspendOn(waitFor(slot, place), place, slot)
  resumeHere(slot)
  return slot.state.value
}

export interface SuspenseImageProps extends SuspenseImageOptions {
  src: string
  children: (image: LoadedImage) => ReactNode
}

/** `useSuspenseImage` as a render prop. */
export const SuspenseImage = (props: SuspenseImageProps): ReactNode =>
  props.children(useSuspenseImage(props.src, props))
