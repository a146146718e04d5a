import { forwardRef, type ReactElement } from 'react'
import type { ComponentLoader } from './factory'
import { useLoaded } from './useLoaded'

/** Puts something around what a part renders. */
export type Wrap = (loader: ComponentLoader, element: ReactElement) => ReactElement

export const lazyComponent = (loader: ComponentLoader, wrap?: Wrap): object =>
  forwardRef(function Lazy(props, ref) {
    const element = useLoaded(loader, props, ref)
    return wrap ? wrap(loader, element) : element
  })
