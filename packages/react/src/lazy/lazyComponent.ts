import * as React from 'react'
import type { ComponentLoader } from './factory'
import { useLoaded } from './useLoaded'

/** There, `use` warns unless each `act` is awaited, which Testing Library's `render` is not. */
const isUnderTest = () =>
  process.env.NODE_ENV !== 'production' && Reflect.get(globalThis, 'IS_REACT_ACT_ENVIRONMENT') !== undefined

/** Puts something around what a part renders. */
export type Wrap = (loader: ComponentLoader, element: React.ReactElement) => React.ReactElement

export function lazyComponent(loader: ComponentLoader, wrap?: Wrap): object {
  let firstWait: Promise<void> | undefined

  /**
   * A thrown promise makes React render the parents again, so a `lazy` that one of them makes would never finish. After
   * `use`, React 19 goes on from here, as after `React.lazy`. It wants the same call in each later render.
   */
  function resumeHere(wait?: Promise<void>) {
    if (!isUnderTest()) firstWait ??= wait
    if (firstWait) Reflect.get(React, 'use')?.(firstWait)
  }

  return React.forwardRef(function Lazy(props, ref) {
    const element = useLoaded(loader, props, ref, resumeHere)
    resumeHere()
    return wrap ? wrap(loader, element) : element
  })
}
