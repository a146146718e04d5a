import type { ComponentType, ErrorInfo, ReactNode } from 'react'
import type { CaughtBy, ShouldCatch } from './shouldCatch'

export interface ErrorBoundaryHandle {
  /** Renders the children again. On a healthy boundary it does nothing. */
  reset: () => void
}

export interface ErrorBoundaryFallbackProps<Caught extends Error = Error> extends ErrorBoundaryHandle {
  /** A thrown primitive arrives as an `Error` with that value as its `cause`. */
  error: Caught
  /** The components that the error passed through. It is missing in the fallback's first render, before React has told it. */
  componentStack?: string
}

export type Fallback<Caught extends Error = Error> =
  ReactNode | ComponentType<ErrorBoundaryFallbackProps<Caught>>

export interface ErrorBoundaryProps<Matcher extends ShouldCatch = true> {
  children?: ReactNode
  /**
   * A node, or a component that is given `{ error, reset, componentStack }`. Left out, it is the one from `DefaultProps`;
   * without that, the error goes to the parent.
   */
  fallback?: Fallback<CaughtBy<Matcher>>
  /** Which errors to catch. A class or a type guard narrows `error`. Default `true`. */
  shouldCatch?: Matcher
  /** A failed boundary resets when any item changes. If the same render both changes an item and throws, it does not reset. */
  resetKeys?: readonly unknown[]
  /** Called once for each error that this boundary shows. */
  onError?: (error: CaughtBy<Matcher>, info: ErrorInfo) => void
  /** Called before the children render again, whatever caused the reset. */
  onReset?: () => void
  /** An error from `setError` or `guard` shows the fallback before the children, which stay mounted. */
  keepChildren?: boolean
}
