import type { ComponentType, ErrorInfo, ReactNode } from 'react'

export type FallbackProps = {
  /** The very value that was thrown, which need not be an `Error`. */
  error: unknown
  resetErrorBoundary: (...args: unknown[]) => void
}

export type OnErrorCallback = (error: unknown, info: ErrorInfo) => void

export type ResetDetails =
  | { reason: 'imperative-api'; args: unknown[] }
  | { reason: 'keys'; prev: unknown[] | undefined; next: unknown[] | undefined }

interface Fallbacks {
  fallback: ReactNode
  FallbackComponent: ComponentType<FallbackProps>
  fallbackRender: (props: FallbackProps) => ReactNode
}

/** The props of a boundary that has one of the three kinds of fallback, and neither of the others. */
type PropsWith<Kind extends keyof Fallbacks> = Pick<Fallbacks, Kind> & {
  [Other in Exclude<keyof Fallbacks, Kind>]?: never
} & {
  children?: ReactNode
  onError?: OnErrorCallback
  /** A reset by a group, or by a chunk that arrived after all, is an `'imperative-api'` one with no `args`. */
  onReset?: (details: ResetDetails) => void
  resetKeys?: unknown[]
}

export type ErrorBoundaryPropsWithFallback = PropsWith<'fallback'>
export type ErrorBoundaryPropsWithComponent = PropsWith<'FallbackComponent'>
export type ErrorBoundaryPropsWithRender = PropsWith<'fallbackRender'>
export type ErrorBoundaryProps =
  ErrorBoundaryPropsWithFallback | ErrorBoundaryPropsWithComponent | ErrorBoundaryPropsWithRender

export type ErrorBoundaryContextType = FallbackProps & { didCatch: boolean }

export type UseErrorBoundaryApi = {
  /** In a fallback, what was thrown. Otherwise `null`. */
  error: unknown
  resetBoundary: () => void
  showBoundary: (error: unknown) => void
}
