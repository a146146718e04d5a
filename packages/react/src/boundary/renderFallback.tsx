import { createElement, isValidElement, type ComponentType, type ReactNode } from 'react'
import type { ErrorBoundaryFallbackProps, Fallback } from './props'

type Render = (props: ErrorBoundaryFallbackProps) => ReactNode

const Call = ({ render, props }: { render: Render; props: ErrorBoundaryFallbackProps }) => render(props)

/** `memo`, `forwardRef` or `React.lazy`. A Server Component's node can be lazy too, but has no `_result`. */
function isWrappedComponent(fallback: unknown) {
  const { type, render, _payload } = Object(fallback)
  return !isValidElement(fallback) && (type || render || _payload?._result)
}

export function renderFallback(fallback: Fallback, props: ErrorBoundaryFallbackProps): ReactNode {
  if (typeof fallback === 'function' && !fallback.prototype?.isReactComponent) {
    // An inline function is new on each render, and as an element type would remount each time. Its name and
    // text are the same on each render. The name is for bound functions, which all have one text.
    return <Call key={fallback.name + fallback} render={fallback as Render} props={props} />
  }
  return typeof fallback === 'function' || isWrappedComponent(fallback)
    ? createElement(fallback as ComponentType<ErrorBoundaryFallbackProps>, props)
    : fallback
}
