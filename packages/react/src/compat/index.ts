'use client'

export { ErrorBoundary, ErrorBoundaryContext } from './ErrorBoundary'
export { getErrorMessage } from './getErrorMessage'
export { useErrorBoundary } from './useErrorBoundary'
export { withErrorBoundary } from './withErrorBoundary'
export type {
  ErrorBoundaryContextType,
  ErrorBoundaryProps,
  ErrorBoundaryPropsWithComponent,
  ErrorBoundaryPropsWithFallback,
  ErrorBoundaryPropsWithRender,
  FallbackProps,
  OnErrorCallback,
  UseErrorBoundaryApi,
} from './types'
