import { Component, createContext, useMemo, type ErrorInfo, type ReactElement } from 'react'
import { Boundary } from '../boundary/Boundary'
import { thrownValueOf } from '../boundary/failure'
import type { ErrorBoundaryFallbackProps } from '../boundary/props'
import { haveSameKeys } from '../boundary/resetKeys'
import type { ErrorBoundaryContextType, ErrorBoundaryProps, FallbackProps, ResetDetails } from './types'

/** The nearest compat boundary's state, for class components. */
export const ErrorBoundaryContext = /* @__PURE__ */ createContext<ErrorBoundaryContextType | null>(null)

function Fallback({ props, error, resetErrorBoundary }: { props: ErrorBoundaryProps } & FallbackProps) {
  const context = useMemo(() => ({ didCatch: true, error, resetErrorBoundary }), [error, resetErrorBoundary])
  const { fallback, fallbackRender, FallbackComponent } = props
  const fallbackProps = { error, resetErrorBoundary }
  return (
    <ErrorBoundaryContext.Provider value={context}>
      {fallbackRender ? (
        fallbackRender(fallbackProps)
      ) : FallbackComponent ? (
        <FallbackComponent {...fallbackProps} />
      ) : (
        fallback
      )}
    </ErrorBoundaryContext.Provider>
  )
}

/** `react-error-boundary`'s `ErrorBoundary`. It catches nothing itself, and translates for Belay's boundary. */
export class ErrorBoundary extends Component<ErrorBoundaryProps> {
  #reset: (() => void) | undefined
  /** Why the reset now under way began. */
  #cause: ResetDetails | undefined
  #healthy: ErrorBoundaryContextType

  constructor(props: ErrorBoundaryProps) {
    super(props)
    this.resetErrorBoundary = this.resetErrorBoundary.bind(this)
    this.#healthy = { didCatch: false, error: null, resetErrorBoundary: this.resetErrorBoundary }
  }

  /** Renders the children again, and hands `args` to `onReset`. On a healthy boundary it does nothing. */
  resetErrorBoundary(...args: unknown[]): void {
    this.#cause = { reason: 'imperative-api', args }
    this.#reset?.()
    this.#cause = undefined
  }

  /** This runs before the inner boundary sees its new keys. */
  override getSnapshotBeforeUpdate({ resetKeys: prev }: ErrorBoundaryProps): null {
    const next = this.props.resetKeys
    if (!haveSameKeys(prev, next)) this.#cause = { reason: 'keys', prev, next }
    return null
  }

  override componentDidUpdate(): void {
    this.#cause = undefined
  }

  #onError = (error: Error, info: ErrorInfo) => this.props.onError?.(thrownValueOf(error), info)

  #onReset = () => this.props.onReset?.(this.#cause ?? { reason: 'imperative-api', args: [] })

  #renderFallback = ({ error, reset }: ErrorBoundaryFallbackProps) => {
    // A ref would come too late for a fallback that resets from its first layout effect.
    this.#reset = reset
    return (
      <Fallback
        props={this.props}
        error={thrownValueOf(error)}
        resetErrorBoundary={this.resetErrorBoundary}
      />
    )
  }

  override render(): ReactElement {
    const { props } = this
    const hasFallback = props.fallbackRender || props.FallbackComponent || 'fallback' in props
    return (
      <Boundary
        fallback={hasFallback ? this.#renderFallback : undefined}
        resetKeys={props.resetKeys}
        onError={this.#onError}
        onReset={this.#onReset}
      >
        <ErrorBoundaryContext.Provider value={this.#healthy}>{props.children}</ErrorBoundaryContext.Provider>
      </Boundary>
    )
  }
}
