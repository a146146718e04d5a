import { createElement, forwardRef, Fragment, type ReactNode } from 'react'
import { withRef, type AnyComponent } from '../internal/wrap'

/**
 * For the `ssr` option of `@belay/vite`. On the server, `head` has the elements that put the chunk's files in the HTML.
 * The browser keeps their place too, or `useId` would differ.
 */
export const withHead = (Component: AnyComponent, head?: unknown[]): AnyComponent =>
  forwardRef(function WithHead(props, ref) {
    return createElement(Fragment, null, head as ReactNode, withRef(Component, props, ref))
  })
